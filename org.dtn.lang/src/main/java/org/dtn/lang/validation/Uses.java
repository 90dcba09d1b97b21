package org.dtn.lang.validation;

import java.util.function.Consumer;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Formula;
import org.dtn.lang.dtn.InitialDeclaration;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LeadsTo;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Range;
import org.dtn.lang.dtn.Reference;

/** Walks all the expressions of a model and their parts, each before its own parts. */
final class Uses {
  private final Consumer<Use> visitor;
  private Declaration owner;

  private Uses(Consumer<Use> visitor) {
    this.visitor = visitor;
  }

  static void forEach(Model model, Consumer<Use> visitor) {
    model.getDeclarations().forEach(new Uses(visitor)::declaration);
  }

  private void declaration(Declaration declaration) {
    owner = declaration;
    if (declaration instanceof EdgeStatement edge) {
      visit(edge.getSource(), Sort.LOCATION, Place.END_OF_EDGE);
      visit(edge.getTarget(), Sort.LOCATION, Place.END_OF_EDGE);
      visit(edge.getGuard(), Sort.CONDITION, Place.GUARD);
      visit(edge.getSees(), Sort.CONDITION, Place.SEES);
      edge.getResets().forEach(clock -> visit(clock, Sort.CLOCK, Place.RESET));
    } else if (declaration instanceof Loop loop) {
      range(loop.getRange());
      loop.getBody().forEach(this::declaration);
    } else if (declaration instanceof Constant constant) {
      integer(constant.getValue());
    } else if (declaration instanceof ClockDeclaration clocks) {
      clocks.getClocks().forEach(this::member);
    } else if (declaration instanceof LocationDeclaration locations) {
      locations.getLocations().forEach(this::member);
      visit(locations.getInvariant(), Sort.CONDITION, Place.INVARIANT);
    } else if (declaration instanceof InitialDeclaration initial) {
      initial.getLocations().forEach(location -> visit(location, Sort.LOCATION, Place.INITIAL));
    } else if (declaration instanceof Label label) {
      visit(label.getCondition(), Sort.CONDITION, Place.LABEL);
    } else if (declaration instanceof PropertyDeclaration property) {
      formula(property.getFormula());
    }
  }

  private void formula(Formula formula) {
    Place place = Formulas.isAboutStates(formula) ? Place.STATE_PROPERTY : Place.PATH_PROPERTY;
    if (formula instanceof LeadsTo leadsTo) {
      visit(leadsTo.getTrigger(), Sort.CONDITION, place);
    }
    visit(formula.getCondition(), Sort.CONDITION, place);
    integer(formula.getDeadline());
  }

  private void member(Member member) {
    if (member.getFamily() != null) {
      range(member.getFamily().getRange());
    }
  }

  private void range(Range range) {
    integer(range.getFrom());
    integer(range.getTo());
  }

  private void integer(Expression expression) {
    visit(expression, Sort.INTEGER, Place.INTEGER);
  }

  private void visit(Expression expression, Sort sort, Place place) {
    if (expression == null) {
      return;
    }
    visitor.accept(new Use(expression, sort, place, owner));
    if (expression instanceof Reference reference) {
      integer(reference.getIndex());
      return;
    }
    Sort inner = Sort.CONDITION;
    if (expression instanceof Parenthesized) {
      inner = sort;
    } else if (expression instanceof Comparison || Expressions.isArithmetic(expression)) {
      inner = sort == Sort.INTEGER ? Sort.INTEGER : Sort.TERM;
    }
    for (Expression operand : Expressions.operands(expression)) {
      visit(operand, inner, place);
    }
  }
}
