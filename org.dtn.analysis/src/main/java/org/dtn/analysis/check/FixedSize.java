package org.dtn.analysis.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Path;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.timing.Planner;
import org.dtn.analysis.witness.Assembly;
import org.dtn.analysis.witness.RunSimplifier;

/** Answers a question for one network, by exploring all its processes together. */
public final class FixedSize {
  private static final long EFFORT_BEFORE_SHORTCUTS = 6_000_000;
  private static final long SHORTCUT_EFFORT = 2_000_000;

  private final Knowledge knowledge;
  private final Question question;
  private final Sizes sizes;
  private final Meter meter;
  private boolean triedShortcut;
  private Optional<Answer> byShortcut = Optional.empty();

  private FixedSize(Knowledge knowledge, Question question, Sizes sizes, Meter meter) {
    this.knowledge = knowledge;
    this.question = question;
    this.sizes = sizes;
    this.meter = meter;
  }

  /**
   * Explores first, so that a result for all sizes can be confirmed without relying on it. Only a
   * network too large for that gets what follows from the answer for all sizes.
   */
  public static Answer answer(Knowledge knowledge, Question question, Sizes sizes, Meter meter) {
    FixedSize search = new FixedSize(knowledge, question, sizes, meter);
    try {
      Answer answer =
          meter.interleaved(
              spent -> spent > EFFORT_BEFORE_SHORTCUTS && search.shortcut().isPresent(),
              shared -> explore(knowledge.concrete(), question, question.rolesIn(sizes), shared));
      return answer.isKnown() ? answer : search.shortcut().orElse(answer);
    } catch (Exhausted exhausted) {
      meter.check();
      return search.shortcut().orElseThrow(() -> exhausted);
    }
  }

  /** The roles are those of the processes, as in {@link Copies}. */
  public static Answer explore(
      Automaton automaton, Question question, List<Integer> roles, Meter meter) {
    String network = "the network of " + Sizes.processes(roles.size());
    meter.working(network);
    Copies copies = Copies.network(automaton, roles, question.property().roles().size());
    Optional<Path> path = question.search(copies, (state, move) -> true, meter);
    if (path.isEmpty()) {
      return Answer.noRun(Basis.CONCRETE_NETWORK, new Reasons(question).explored(roles));
    }
    return Assembly.of(automaton, Planner.plan(automaton, path.get(), Map.of(), meter), meter)
        .flatMap(question::confirmSimplified)
        .map(witness -> Answer.shownBy(question, witness, Basis.CONCRETE_NETWORK))
        .orElse(
            Answer.unknown(
                network + " has such a run, but no way was found to write its times down"));
  }

  private Optional<Answer> shortcut() {
    if (!triedShortcut) {
      triedShortcut = true;
      byShortcut = meter.search(SHORTCUT_EFFORT, this::fromAllSizes);
    }
    return byShortcut;
  }

  private Optional<Answer> fromAllSizes(Meter limited) {
    if (!knowledge.isPlain()) {
      // A further process may spoil a run, so only a proof carries over.
      return AllSizes.proof(knowledge, question, limited);
    }
    Answer general = AllSizes.answer(knowledge, question, limited);
    if (general.witness().isEmpty()) {
      return Optional.of(general).filter(Answer::isKnown);
    }
    Run run = general.witness().get().run();
    Sizes needed = run.sizes(knowledge.network());
    if (IntStream.range(0, sizes.byRole().size())
        .anyMatch(role -> needed.of(role) > sizes.of(role))) {
      return Optional.empty();
    }
    limited.holding(200L * sizes.total() * (run.steps().size() + 1));
    return question
        .confirm(RunSimplifier.padded(knowledge.network(), run, sizes))
        .map(witness -> Answer.shownBy(question, witness, general.basis()));
  }
}
