package org.dtn.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.views.Doubt;
import org.dtn.analysis.views.Population;

/**
 * The strategies that prove that no extended network has a run. Each searches a system with at
 * least the runs of every network, as far as the observed processes can tell.
 */
final class ExtendedProofs {
  private final Knowledge knowledge;
  private final Question question;
  private final Reasons reasons;
  private final List<Integer> observed;
  private final ProofSequence coarse;

  /** The exact one and the widened one; none without a crowd. */
  private final List<ViewRefinement> byViews = new ArrayList<>();

  ExtendedProofs(Knowledge knowledge, Question question, Meter meter) {
    this.knowledge = knowledge;
    Abstractions abstractions = knowledge.abstractions();
    this.question = question;
    this.reasons = new Reasons(question);
    Population population = abstractions.population();
    boolean standsIn = population.kept(question.property().roles()).isEmpty();
    this.observed = standsIn ? question.roles() : question.property().roles();
    // In the relaxation the receivers of a message move one by one. A run of several can tell.
    boolean relaxable = question.isAboutOneConfiguration() || question.observed() == 1;
    List<OpenCrowd> crowds = abstractions.openCrowds();
    this.coarse =
        new ProofSequence()
            .addIf(true, limited -> beside(crowds.get(0), limited))
            .addIf(crowds.size() > 1, limited -> beside(crowds.get(1), limited))
            .addIf(relaxable, this::relaxed);
    if (population.hasCrowd()) {
      Monitor monitor = question.monitor(knowledge.concrete().clocks(), meter);
      byViews.add(new ViewRefinement(abstractions, question, observed, monitor, false));
      byViews.add(new ViewRefinement(abstractions, question, observed, monitor, true));
    }
  }

  List<Strategy> strategies() {
    return Stream.<Strategy>concat(Stream.of(coarse), byViews.stream()).toList();
  }

  /** Why no proof was found, once the strategies have had their turns. */
  String failure(int ruledOut) {
    Optional<Doubt> doubt = byViews.stream().flatMap(views -> views.doubt().stream()).findFirst();
    return reasons.unproved(
        ruledOut, doubt, byViews.stream().limit(1).anyMatch(ViewRefinement::isOpen));
  }

  private Optional<Answer> beside(OpenCrowd crowd, Meter meter) {
    meter.working("the observed processes beside any crowd");
    Copies copies = crowd.copies(observed);
    return proof(
        question.search(copies, (state, move) -> true, meter).isEmpty(),
        Basis.OPEN_CROWD,
        reasons::inOpenCrowd);
  }

  private Optional<Answer> relaxed(Meter meter) {
    Occupancy occupancy = knowledge.occupancy();
    boolean proved =
        Independence.of(question)
            .map(independence -> independence.decide(occupancy, meter).meeting().isEmpty())
            .orElseGet(
                () ->
                    question.searchIn(occupancy.earliestSummary(meter), meter).isEmpty()
                        || question.searchIn(occupancy.bestSummary(meter), meter).isEmpty());
    return proof(proved, Basis.RELAXATION, reasons::relaxed);
  }

  private static Optional<Answer> proof(boolean proved, Basis basis, Supplier<String> reason) {
    return proved ? Optional.of(Answer.noRun(basis, reason.get())) : Optional.empty();
  }
}
