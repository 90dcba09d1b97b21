package org.dtn.lang.ide;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.dtn.lang.ide.client.Status;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Times a warm server through the protocol. Started by {@code benchmarks/server}. */
public final class ServerBenchmark {
  private static final int WARM_UP = 200;
  private static final int EDITS = 1000;
  private static final int HEAP_SAMPLES = 4;

  private final Editor editor;

  private ServerBenchmark(Editor editor) {
    this.editor = editor;
  }

  public static void main(String[] arguments) throws IOException {
    System.out.printf(
        "Java %s, %d cores; a server with 512 MB and no delay before the analysis%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors());
    try (Editor editor = new Editor(Editor.CAPABLE)) {
      ServerBenchmark benchmark = new ServerBenchmark(editor);
      benchmark.gossip();
      benchmark.large(10_000, 20);
      benchmark.large(100_000, 4);
    }
  }

  /** Each edit changes a deadline, so that a property's verdict flips. */
  private void gossip() throws IOException {
    List<Long> toDiagnostics = new ArrayList<>();
    List<Long> toVerdict = new ArrayList<>();
    List<Long> toEnd = new ArrayList<>();
    StringJoiner heap = new StringJoiner(", ");
    try (OpenFile file = editor.open(Models.gossip())) {
      for (int edit = -WARM_UP; edit < EDITS; edit++) {
        if (edit >= 0 && edit % (EDITS / HEAP_SAMPLES) == 0) {
          heap.add(liveHeap());
        }
        boolean breaks = edit % 2 == 0;

        file.replace(
            breaks ? "high[1] within 2" : "high[1] within 1",
            breaks ? "high[1] within 1" : "high[1] within 2");
        long start = file.sentNanos();
        file.awaitState("done");
        if (edit >= 0) {
          toDiagnostics.add(published(file, any -> true) - start);
          toEnd.add(
              editor
                      .inbox
                      .awaitTimed(
                          file.mark(),
                          Status.class,
                          status ->
                              status.version() == file.version() && status.state().equals("done"))
                      .nanos()
                  - start);
          if (breaks) {
            toVerdict.add(published(file, ServerBenchmark::hasViolation) - start);
          }
        }
        // As an editor would, so that what these requests keep counts towards the heap.
        Requests.askAll(file, file.at("sees |high"));
      }
      heap.add(liveHeap());
    }
    print("gossip, edit to diagnostics", toDiagnostics);
    print("gossip, edit to the new verdict", toVerdict);
    print("gossip, edit to all results", toEnd);
    System.out.printf(
        "live heap in MB, every %d of %d edits: %s%n", EDITS / HEAP_SAMPLES, EDITS, heap);
  }

  /** A space keeps the results, and a location makes the analysis start again. */
  private void large(int lines, int edits) throws IOException {
    String size = String.format(Locale.ROOT, "%,d lines", lines);
    try (OpenFile file = editor.open(Models.chain(lines))) {
      file.firstDiagnostics();
      print(size + ", space to diagnostics", toDiagnostics(file, edits, edit -> " "));
      print(
          size + ", location to diagnostics",
          toDiagnostics(file, edits, edit -> "location added" + edit + " "));
      file.run("dtn.stopAnalysis");
      System.out.printf("live heap in MB with %s: %s%n", size, liveHeap());
    }
  }

  /** Each edit comes while the analysis of the one before is under way, as in typing. */
  private List<Long> toDiagnostics(OpenFile file, int edits, IntFunction<String> insertion) {
    List<Long> nanos = new ArrayList<>();
    Range secondLine = new Range(new Position(1, 0), new Position(1, 0));
    int warmUp = edits / 2;
    for (int edit = 0; edit < warmUp + edits; edit++) {
      file.apply(List.of(new TextEdit(secondLine, insertion.apply(edit))));
      long start = file.sentNanos();
      nanos.add(published(file, any -> true) - start);
    }
    return nanos.subList(warmUp, nanos.size());
  }

  private static boolean hasViolation(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .anyMatch(each -> each.getCode().getLeft().equals("property-violated"));
  }

  private long published(OpenFile file, Predicate<List<Diagnostic>> wanted) {
    return editor
        .inbox
        .awaitTimed(
            file.mark(),
            PublishDiagnosticsParams.class,
            each -> file.isAbout(each) && wanted.test(each.getDiagnostics()))
        .nanos();
  }

  /** A class histogram collects the garbage first, and ends with the total in bytes. */
  private String liveHeap() throws IOException {
    String jcmd = Path.of(Editor.java()).resolveSibling("jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, Long.toString(editor.process.pid()), "GC.class_histogram").start();
    String[] words =
        new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .split("\\s+");
    return String.format(Locale.ROOT, "%.1f", Long.parseLong(words[words.length - 1]) / 1e6);
  }

  private static void print(String what, List<Long> nanos) {
    List<Long> sorted = nanos.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%-39s median %7.1f ms, 95th percentile %7.1f ms (%d edits)%n",
        what,
        sorted.get(sorted.size() / 2) / 1e6,
        sorted.get((sorted.size() * 95 - 1) / 100) / 1e6,
        sorted.size());
  }
}
