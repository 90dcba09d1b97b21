package org.dtn.analysis.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.views.Contact;
import org.dtn.analysis.views.Doubt;
import org.dtn.analysis.views.Shape;
import org.dtn.analysis.views.ViewProof;
import org.dtn.analysis.views.ViewSet;

/** Proofs by ever finer views. They need a crowd, and hold for every kind of question. */
final class ViewRefinement implements Strategy {
  private static final int MOST_CONTACTS_FOLLOWED = 3;

  /** Exact views that take less than this need no stand-in. */
  private static final long LEAST_EFFORT_IF_WIDENED = 10_000;

  private static final long MOST_EFFORT_IF_WIDENED = 500_000;

  private final Abstractions abstractions;
  private final Question question;
  private final List<Integer> observed;
  private final Monitor monitor;
  private final boolean widened;
  private final ProofSequence proofs = new ProofSequence();
  private final Set<Contact> followed = new HashSet<>();
  private Optional<Doubt> doubt = Optional.empty();

  /** Widened views prove less, but their cost does not follow the slots in a long round. */
  ViewRefinement(
      Abstractions abstractions,
      Question question,
      List<Integer> observed,
      Monitor monitor,
      boolean widened) {
    this.abstractions = abstractions;
    this.question = question;
    this.observed = observed;
    this.monitor = monitor;
    this.widened = widened;
    boolean liveness = question.property().isLiveness();
    boolean timed = question.property().within().isPresent() || !monitor.watched(0).isEmpty();
    proofs
        .addIf(!widened, shared(1, false))
        .addIf(true, shared(2, false))
        .addIf(timed, own(1))
        .addIf(liveness, shared(2, true));
    for (int tried = 0; tried < MOST_CONTACTS_FOLLOWED; tried++) {
      proofs.addIf(true, this::followingLastContact);
    }
    proofs.addIf(true, shared(3, false)).addIf(timed, own(2)).addIf(liveness, shared(3, true));
  }

  /** What the finest proof that was finished could not rule out. */
  Optional<Doubt> doubt() {
    return doubt;
  }

  boolean isOpen() {
    return proofs.isOpen();
  }

  @Override
  public long mostEffort() {
    return widened ? Math.min(MOST_EFFORT_IF_WIDENED, proofs.mostEffort()) : proofs.mostEffort();
  }

  @Override
  public Optional<Answer> takeTurn(long effort, Meter meter) {
    return widened && effort < LEAST_EFFORT_IF_WIDENED
        ? Optional.empty()
        : proofs.takeTurn(effort, meter);
  }

  private Function<Meter, Optional<Answer>> shared(int crowd, boolean aged) {
    return meter ->
        among(abstractions.views(new Shape(crowd, aged, widened)), Optional.empty(), meter);
  }

  /** Shared views forget the clocks that only the property reads, its stopwatch among them. */
  private Function<Meter, Optional<Answer>> own(int crowd) {
    Map<Shape, ViewSet> begun = new HashMap<>();
    return meter ->
        among(
            begun.computeIfAbsent(
                new Shape(crowd, false, widened),
                shape -> ViewSet.under(abstractions.population(), observed, monitor, shape)),
            Optional.empty(),
            meter);
  }

  private Optional<Answer> followingLastContact(Meter meter) {
    Optional<Contact> contact =
        doubt.flatMap(Doubt::contact).filter(each -> !followed.contains(each));
    if (contact.isEmpty()) {
      return Optional.empty();
    }
    Optional<Answer> proof =
        among(abstractions.views(new Shape(2, false, widened)), contact, meter);
    followed.add(contact.get());
    return proof;
  }

  private Optional<Answer> among(ViewSet views, Optional<Contact> last, Meter meter) {
    doubt =
        ViewProof.search(views, observed, monitor, question.property().isLiveness(), last, meter);
    return doubt.isPresent()
        ? Optional.empty()
        : Optional.of(
            Answer.noRun(Basis.VIEWS, new Reasons(question).byViews(views.crowd(), views.core())));
  }
}
