package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Term;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.And;
import org.dtn.lang.dtn.Arithmetic;
import org.dtn.lang.dtn.BooleanLiteral;
import org.dtn.lang.dtn.ClockSymbol;
import org.dtn.lang.dtn.Comparison;
import org.dtn.lang.dtn.Conditional;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Extremum;
import org.dtn.lang.dtn.Implication;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.IntegerLiteral;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.Negative;
import org.dtn.lang.dtn.Nobody;
import org.dtn.lang.dtn.Not;
import org.dtn.lang.dtn.Operator;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.dtn.Power;
import org.dtn.lang.dtn.Quantification;
import org.dtn.lang.dtn.Range;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.validation.Expressions;

/**
 * Turns expressions into terms. What integers decide is folded, from left to right, and what they
 * rule out is not looked at: {@code i > 0 and x[i - 1] < 2} is fine for {@code i = 0}. What
 * variables may yet rule out is an error only once it is evaluated.
 */
final class TermBuilder {
  private static final int MOST_DIGITS = 13;

  private final Context context;

  /** Null outside properties. */
  private final Processes processes;

  TermBuilder(Context context, Processes processes) {
    this.context = context;
    this.processes = processes;
  }

  /** The value of an expression without variables. */
  long value(Expression expression) {
    return ((Term.Literal) of(expression)).value();
  }

  Bounds bounds(Range range) {
    return new Bounds(value(range.getFrom()), value(range.getTo()));
  }

  /** The indices of a family; a name that is none has the index 0. */
  Bounds bounds(Indexed declared) {
    return declared.getFamily() == null
        ? new Bounds(0, 0)
        : bounds(declared.getFamily().getRange());
  }

  /** The term of an expression; true where there is none. */
  Term of(Expression expression) {
    if (expression == null) {
      return Term.TRUE;
    }
    context.effort().spend(1, expression);
    // Loops come here for each round, and a failing test for an interface is slow.
    return switch (expression.eClass().getClassifierID()) {
      case DtnPackage.REFERENCE -> reference((Reference) expression);
      case DtnPackage.INTEGER_LITERAL -> literal((IntegerLiteral) expression);
      case DtnPackage.COMPARISON ->
          ofOwners(expression, Comparisons.lower((Comparison) expression, this, context));
      case DtnPackage.ARITHMETIC -> arithmetic((Arithmetic) expression);
      case DtnPackage.PARENTHESIZED -> of(((Parenthesized) expression).getInner());
      case DtnPackage.BOOLEAN_LITERAL -> Term.of(((BooleanLiteral) expression).isValue());
      case DtnPackage.NEGATIVE ->
          apply(Term.Operator.NEGATE, expression, of(((Negative) expression).getOperand()));
      case DtnPackage.POWER -> power((Power) expression);
      case DtnPackage.EXTREMUM -> extremum((Extremum) expression);
      case DtnPackage.CONDITIONAL -> conditional((Conditional) expression);
      case DtnPackage.NOBODY -> nobody((Nobody) expression);
      default -> {
        context.effort().spend(Effort.OBJECT, expression);
        yield expression instanceof Not not ? Term.not(of(not.getOperand())) : chain(expression);
      }
    };
  }

  private Term power(Power power) {
    return apply(Term.Operator.POWER, power, of(power.getBase()), of(power.getExponent()));
  }

  private Term extremum(Extremum extremum) {
    return apply(
        extremum.isGreatest() ? Term.Operator.MAX : Term.Operator.MIN,
        extremum,
        of(extremum.getLeft()),
        of(extremum.getRight()));
  }

  private Term nobody(Nobody nobody) {
    Term place = of(nobody.getPlace());
    return Term.FALSE.equals(place) ? Term.TRUE : Term.apply(Term.Operator.NOBODY, place);
  }

  private Term reference(Reference reference) {
    Symbol symbol = reference.getSymbol();
    if (symbol instanceof Index) {
      return Term.of(context.indices().bindingOf(symbol).value());
    }
    if (!(symbol instanceof LocationSymbol)
        && (symbol instanceof Constant || !Expressions.isCondition(reference))) {
      return member(reference);
    }
    if (symbol instanceof Model && processes != null) {
      return Term.TRUE;
    }
    context.effort().spend(Effort.OBJECT, reference);
    Term member = member(reference);
    Term set = member instanceof Term.Of of ? of.term() : member;
    return set instanceof Term.At at && at.count() == 0 ? Term.FALSE : ofOwners(reference, member);
  }

  /** In a label outside the roles, a test of a role's variable is false in the other roles. */
  private Term ofOwners(Expression atom, Term term) {
    if (!context.scopes().hasRoles()
        || processes != null
        || !(Scopes.namespaceOf(atom) instanceof Model)) {
      return term;
    }
    Set<Term> parts = new LinkedHashSet<>();
    Expressions.forEachReference(
        atom,
        reference -> {
          if (reference.getSymbol() instanceof VariableSymbol variable) {
            parts.add(context.members().whole(Scopes.namespaceOf(variable)));
          }
        });
    parts.add(term);
    return Term.and(List.copyOf(parts));
  }

  /** What a reference to a declared name stands for. */
  Term member(Reference reference) {
    Symbol symbol = reference.getSymbol();
    if (reference.isAll() || symbol instanceof Namespace) {
      return owned(reference, context.members().whole(symbol));
    }
    Members.Block block = context.members().of(symbol);
    if (reference.getIndex() == null) {
      return owned(reference, block.members().get(0));
    }
    Term index = of(reference.getIndex());
    Origin origin = context.indices().origin(reference.getIndex());
    if (index instanceof Term.Literal literal) {
      return owned(reference, block.get(literal.value(), origin));
    }
    context.effort().spend(Effort.OBJECT, reference);
    boolean shared = processes == null || symbol instanceof Constant;
    if (index instanceof Term.Of of
        && (shared
            || (!(symbol instanceof ClockSymbol) && of.process() == processes.of(reference)))) {
      return new Term.Of(of.process(), select(block, block.members(), of.term(), origin));
    }
    if (shared) {
      return select(block, block.members(), index, origin);
    }
    context.effort().spend(Effort.OBJECT * block.bounds().size(), reference);
    return select(
        block,
        block.members().stream().map(each -> owned(reference, each)).toList(),
        index,
        origin);
  }

  private Term select(Members.Block block, List<Term> members, Term index, Origin origin) {
    return context
        .origins()
        .record(new Term.Select(block.name(), block.bounds().from(), members, index), origin);
  }

  private Term owned(Reference reference, Term member) {
    return processes == null || member instanceof Term.Literal
        ? member
        : new Term.Of(processes.of(reference), member);
  }

  private Term literal(IntegerLiteral literal) {
    String digits = literal.getDigits();
    if (digits.length() > MOST_DIGITS) {
      context.effort().spend(digits.length(), literal);
    }
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = 10 * value + (digits.charAt(i) - '0');
      if (value > Limits.INTEGER) {
        throw Operations.beyondLimit(Wording.quote(digits), new Origin(literal, null));
      }
    }
    return Term.of(value);
  }

  private Term arithmetic(Arithmetic arithmetic) {
    List<Expression> operands = arithmetic.getOperands();
    Term result = of(operands.get(0));
    for (int i = 1; i < operands.size(); i++) {
      Term.Operator operator = operator(arithmetic.getOperators().get(i - 1));
      boolean divides = operator == Term.Operator.DIVIDE || operator == Term.Operator.MODULO;
      result = apply(operator, divides ? operands.get(i) : arithmetic, result, of(operands.get(i)));
    }
    return result;
  }

  private static Term.Operator operator(Operator written) {
    return switch (written) {
      case PLUS -> Term.Operator.PLUS;
      case MINUS -> Term.Operator.MINUS;
      case TIMES -> Term.Operator.TIMES;
      case DIVIDE -> Term.Operator.DIVIDE;
      case MODULO -> Term.Operator.MODULO;
    };
  }

  /** Arithmetic or a comparison. If it reads one process of a property, it is that one's whole. */
  Term apply(Term.Operator operator, Element source, Term... operands) {
    Origin origin = context.indices().origin(source);
    if (operands[0] instanceof Term.Literal left
        && operands[operands.length - 1] instanceof Term.Literal right) {
      return Term.literal(
          Operations.compute(operator, left.value(), right.value(), origin),
          operator.relation() != null);
    }
    context.effort().spend(Effort.OBJECT, source);
    Set<Integer> owners = new HashSet<>();
    List<Term> inner = new ArrayList<>();
    for (Term operand : operands) {
      if (!(operand instanceof Term.Literal)) {
        owners.add(operand instanceof Term.Of of ? of.process() : -1);
      }
      inner.add(operand instanceof Term.Of of ? of.term() : operand);
    }
    if (owners.size() > 1 || owners.contains(-1)) {
      return context.origins().record(Term.apply(operator, operands), origin);
    }
    return new Term.Of(
        owners.iterator().next(),
        context.origins().record(new Term.Apply(operator, List.copyOf(inner)), origin));
  }

  private Term conditional(Conditional conditional) {
    Term test = of(conditional.getTest());
    if (test instanceof Term.Literal) {
      return of(Term.TRUE.equals(test) ? conditional.getThen() : conditional.getOtherwise());
    }
    return context
        .origins()
        .record(
            Term.apply(
                Term.Operator.CONDITIONAL,
                test,
                ifReached(conditional.getThen()),
                ifReached(conditional.getOtherwise())),
            context.indices().origin(conditional));
  }

  private Term ifReached(Expression expression) {
    try {
      return of(expression);
    } catch (Rejection rejection) {
      return context.origins().defer(rejection);
    }
  }

  /** {@code a imply b imply c} is {@code not a or not b or c}. */
  private Term chain(Expression chain) {
    List<Term> operands = new ArrayList<>();
    boolean conjunction =
        chain instanceof And || (chain instanceof Quantification all && all.isUniversal());
    if (chain instanceof Quantification quantification) {
      context
          .indices()
          .forEachWhile(
              quantification.getIndex(),
              bounds(quantification.getRange()),
              () -> extend(operands, quantification.getBody(), false, conjunction));
    } else {
      List<Expression> parts = Expressions.operands(chain);
      boolean open = true;
      for (int i = 0; open && i < parts.size(); i++) {
        open =
            extend(
                operands,
                parts.get(i),
                chain instanceof Implication && i < parts.size() - 1,
                conjunction);
      }
    }
    return conjunction ? Term.and(operands) : Term.or(operands);
  }

  /** Adds an operand to a chain, and says whether later ones still matter. */
  private boolean extend(
      List<Term> operands, Expression next, boolean negated, boolean conjunction) {
    Term term = operands.isEmpty() ? of(next) : ifReached(next);
    Term operand = negated ? Term.not(term) : term;
    if (!Term.of(conjunction).equals(operand)) {
      operands.add(operand);
    }
    return !Term.of(!conjunction).equals(operand);
  }
}
