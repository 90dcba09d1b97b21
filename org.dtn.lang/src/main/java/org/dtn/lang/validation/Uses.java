package org.dtn.lang.validation;

import java.util.function.Consumer;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Conditional;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Formula;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.InitialDeclaration;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LeadsTo;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Nobody;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Quantification;
import org.dtn.lang.dtn.Range;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Update;
import org.dtn.lang.dtn.VariableSymbol;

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
      edge(edge);
      return;
    }
    if (declaration instanceof Indexed indexed) {
      member(indexed);
    }
    if (declaration instanceof ProcessBlock block) {
      integer(block.getCount());
      block.getDeclarations().forEach(this::declaration);
    } else if (declaration instanceof VariableSymbol variable) {
      range(variable.getRange());
      visit(variable.getValue(), sortOf(variable), Place.INTEGER);
    } else if (declaration instanceof ChannelDeclaration channels) {
      channels.getChannels().forEach(this::member);
    } else if (declaration instanceof Loop loop) {
      range(loop.getRange());
      loop.getBody().forEach(this::declaration);
    } else if (declaration instanceof Constant constant) {
      integer(constant.getValue());
      constant.getValues().forEach(this::integer);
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

  private void edge(EdgeStatement edge) {
    visit(edge.getSource(), Sort.SOURCE, Place.SOURCE);
    visit(edge.getTarget(), Sort.LOCATION, Place.TARGET);
    visit(edge.getReceived(), Sort.CHANNEL, Place.CHANNEL);
    visit(edge.getGuard(), Sort.CONDITION, Place.GUARD);
    visit(edge.getSees(), Sort.CONDITION, Place.SEES);
    visit(edge.getSent(), Sort.CHANNEL, Place.CHANNEL);
    // Asking for a list creates it, which a million edges would feel.
    if (edge.eIsSet(DtnPackage.Literals.EDGE_STATEMENT__RESETS)) {
      edge.getResets().forEach(clock -> visit(clock, Sort.CLOCK, Place.RESET));
    }
    if (edge.eIsSet(DtnPackage.Literals.EDGE_STATEMENT__UPDATES)) {
      updates(edge);
    }
  }

  private void updates(EdgeStatement edge) {
    for (Update update : edge.getUpdates()) {
      visit(update.getVariable(), Sort.VARIABLE, Place.SET);
      if (update.getVariable().getSymbol() instanceof VariableSymbol variable) {
        visit(update.getValue(), sortOf(variable), Place.VALUE);
      }
    }
  }

  /**
   * A number in a variable without a range is taken at its word, so that only the range is missed.
   */
  private static Sort sortOf(VariableSymbol variable) {
    return Expressions.isBoolean(variable) ? Sort.TEST : Sort.INTEGER;
  }

  private void formula(Formula formula) {
    Place place = Formulas.isAboutStates(formula) ? Place.STATE_PROPERTY : Place.PATH_PROPERTY;
    if (formula instanceof LeadsTo leadsTo) {
      visit(leadsTo.getTrigger(), Sort.CONDITION, Place.TRIGGER);
    }
    visit(formula.getCondition(), Sort.CONDITION, Formulas.isLtl(formula) ? Place.LTL : place);
    integer(formula.getDeadline());
  }

  private void member(Indexed member) {
    if (member.getFamily() != null) {
      range(member.getFamily().getRange());
    }
  }

  private void range(Range range) {
    if (range != null) {
      integer(range.getFrom());
      integer(range.getTo());
    }
  }

  private void integer(Expression expression) {
    visit(expression, Sort.INTEGER, Place.INTEGER);
  }

  private void visit(Expression expression, Sort sort, Place place) {
    if (expression == null) {
      return;
    }
    visitor.accept(new Use(expression, sort, place, owner));
    switch (expression.eClass().getClassifierID()) {
      case DtnPackage.REFERENCE ->
          visit(((Reference) expression).getIndex(), Sort.INTEGER, place.ofIndex());
      case DtnPackage.QUANTIFICATION -> {
        Quantification quantification = (Quantification) expression;
        range(quantification.getRange());
        visit(quantification.getBody(), sortOfOperands(expression, sort), place);
      }
      case DtnPackage.NOBODY -> visit(((Nobody) expression).getPlace(), Sort.CONDITION, Place.SEES);
      case DtnPackage.CONDITIONAL -> {
        Conditional conditional = (Conditional) expression;
        Sort branches = sort == Sort.TERM ? Sort.INTEGER : sort;
        visit(conditional.getTest(), Sort.TEST, place);
        visit(conditional.getThen(), branches, place);
        visit(conditional.getOtherwise(), branches, place);
      }
      default -> {
        Sort inner = sortOfOperands(expression, sort);
        for (Expression operand : Expressions.operands(expression)) {
          visit(operand, inner, place);
        }
      }
    }
  }

  private static Sort sortOfOperands(Expression expression, Sort sort) {
    Sort number = sort == Sort.INTEGER || sort == Sort.TEST ? Sort.INTEGER : Sort.TERM;
    return switch (expression.eClass().getClassifierID()) {
      case DtnPackage.PARENTHESIZED -> sort;
      case DtnPackage.POWER, DtnPackage.EXTREMUM -> Sort.INTEGER;
      case DtnPackage.COMPARISON ->
          Expressions.comparesConditions((Comparison) expression) ? Sort.TEST : number;
      case DtnPackage.ARITHMETIC, DtnPackage.NEGATIVE -> number;
      default -> sort == Sort.TEST ? Sort.TEST : Sort.CONDITION;
    };
  }
}
