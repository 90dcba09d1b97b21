package org.dtn.lang.ide;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.lang.ide.document.Revision;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.feature.Anchors;
import org.dtn.lang.ide.feature.DocumentState;
import org.dtn.lang.ide.feature.TextChange;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.ide.verification.Verification;

/** One document through its edits. All but the current revision is for the syntax thread. */
final class OpenDocument {
  /** Two networks with more parts than this might not fit the heap together. */
  private static final int MOST_PARTS_KEPT = 200_000;

  private final Verification verification = new Verification();
  private volatile Revision current;
  private Optional<Anchors> anchors = Optional.empty();
  private Optional<DocumentState> state = Optional.empty();

  OpenDocument(Revision first) {
    current = first;
  }

  Revision current() {
    return current;
  }

  Verification verification() {
    return verification;
  }

  void replace(Revision next) {
    current.outdate();
    current = next;
  }

  /** Takes note of an edit. Its revision is the next to be read. */
  void follow(List<TextChange> changes) {
    state = Optional.empty();
    // The listener holds on to the text before.
    verification.onChange(() -> {});
    if (anchors.filter(known -> isLarge(known.results().network())).isPresent()) {
      forget();
    }
    anchors.ifPresent(known -> known.follow(changes));
  }

  private static boolean isLarge(Network network) {
    return network.locations().size() + network.edges().size() > MOST_PARTS_KEPT;
  }

  /** Parses the revision of the last edit that was followed, unless that has been done. */
  DocumentState read(Revision revision, Duration timeout) {
    if (state.isEmpty()) {
      state = Optional.of(verification.whilePaused(() -> parse(revision, timeout)));
    }
    return state.get();
  }

  private DocumentState parse(Revision revision, Duration timeout) {
    Snapshot snapshot = revision.snapshot();
    if (snapshot.network().isPresent()) {
      Results results = verification.follow(snapshot.network().get(), timeout);
      anchors = Optional.of(new Anchors(snapshot, results));
    } else if (snapshot.failure().isPresent()) {
      forget();
    }
    return new DocumentState(snapshot, verification, anchors, revision::isOutdated);
  }

  void forget() {
    verification.forget();
    anchors = Optional.empty();
  }
}
