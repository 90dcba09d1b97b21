package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.validation.Expressions;

/** Expands the loops into edges. */
final class Edges {
  private final Context context;
  private final EdgeCount count;
  private final List<Edge> edges = new ArrayList<>();

  /** A statement gives one error, not one for each round of its loops. */
  private final Set<Statement> failed = new HashSet<>();

  /** The last edge of each statement in a loop, whose parts the next one shares if it can. */
  private final Map<EdgeStatement, Edge> latest = new HashMap<>();

  private Edges(Context context, EdgeCount count) {
    this.context = context;
    this.count = count;
  }

  static List<Edge> expand(List<Statement> statements, EdgeCount count, Context context) {
    Edges expansion = new Edges(context, count);
    statements.forEach(expansion::expand);
    return expansion.edges;
  }

  private void expand(Statement statement) {
    context.effort().spend(1, statement);
    if (!failed.contains(statement) && !context.attempt(() -> expandOrReject(statement))) {
      failed.add(statement);
    }
  }

  private void expandOrReject(Statement statement) {
    if (statement instanceof EdgeStatement edge) {
      add(edge);
    } else if (statement instanceof Loop loop && count.hasEdges(loop)) {
      Integers integers = context.integers();
      integers.forEach(
          loop.getIndex(),
          integers.bounds(loop.getRange()),
          () -> loop.getBody().forEach(this::expand));
    }
  }

  private void add(EdgeStatement statement) {
    Condition guard = context.conditions().lower(statement.getGuard());
    if (guard.equals(Condition.FALSE)) {
      return;
    }
    if (statement.getGuard() != null) {
      NormalFormSize.check(guard, true, statement.getGuard(), context.effort());
    }
    int source = context.locations().one(statement.getSource());
    int target = context.locations().one(statement.getTarget());
    Condition sees = context.conditions().lower(statement.getSees());

    List<Integer> resets = resets(statement);
    Edge last = latest.get(statement);
    if (last == null && statement.getSees() != null) {
      Expressions.forEachReference(statement.getSees(), this::warnIfEmpty);
    }
    Edge edge =
        last == null
            ? new Edge(source, target, guard, sees, resets, context.span(statement))
            : new Edge(
                source,
                target,
                share(last.guard(), guard),
                share(last.sees(), sees),
                share(last.resets(), resets),
                last.span());
    if (statement.eContainer() instanceof Loop) {
      latest.put(statement, edge);
    }
    edges.add(edge);
  }

  private void warnIfEmpty(Reference reference) {
    boolean namesSet = reference.getSymbol() instanceof Label || reference.isAll();
    if (namesSet && context.sets().of(reference).size() == 0) {
      String message =
          Wording.quote(reference.getName())
              + " has no location in it, so nobody is ever seen there."
              + (reference.isAll() ? "" : " A label describes the location of one process.");
      context.problems().add(Problem.at(reference, Code.EMPTY_SEES, message));
    }
  }

  private List<Integer> resets(EdgeStatement statement) {
    List<Integer> resets = new ArrayList<>();
    for (Reference reference : statement.getResets()) {
      int[] clocks = context.clocks().all(reference);
      context.effort().spend(1L + 2L * clocks.length, reference);
      for (int clock : clocks) {
        resets.add(clock);
      }
    }
    return resets;
  }

  private static <T> T share(T earlier, T later) {
    return earlier.equals(later) ? earlier : later;
  }
}
