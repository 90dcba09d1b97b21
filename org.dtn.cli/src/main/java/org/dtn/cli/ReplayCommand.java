package org.dtn.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Run;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.FileNames;
import org.dtn.cli.io.Style;
import org.dtn.cli.io.TerminalText;
import org.dtn.cli.json.MalformedRunException;
import org.dtn.cli.json.SavedRun;
import org.dtn.cli.json.SavedRuns;
import org.dtn.report.story.RunStory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Check a saved run against the plain semantics.")
final class ReplayCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "A model, or - for standard input.")
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "RUN.json",
      description = "One run, or what 'check --json' or 'cutoff --json' printed; or -.")
  String runFile = "";

  @Option(names = "--trace", order = 1, description = "Print each accepted run.")
  boolean trace;

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin HelpOptions help = new HelpOptions();

  private record Outcome(SavedRun saved, Optional<Replay.Rejected> rejection) {}

  @Override
  public ExitCode run(Console console) {
    if (file.equals(FileNames.STANDARD) && runFile.equals(FileNames.STANDARD)) {
      throw new UsageException("standard input can be read only once");
    }
    return output
        .batch(console, List.of(file, runFile))
        .forModels(List.of(file), constants, this::answer);
  }

  private ExitCode answer(Job job, Network network) {
    List<SavedRun> runs = read(job, network);
    if (runs.isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (SavedRun saved : runs) {
      Optional<Replay.Rejected> rejection = saved.rejection(network);
      outcomes.add(new Outcome(saved, rejection));
      if (trace && rejection.isEmpty()) {
        job.printRun(() -> Optional.of(RunStory.of(network, saved.run())));
      }
    }
    boolean accepted = outcomes.stream().allMatch(outcome -> outcome.rejection().isEmpty());
    outcomes.forEach(outcome -> job.print(() -> line(outcome, job.style())));
    job.json(json -> write(json.name("accepted").value(accepted), outcomes));
    return accepted ? ExitCode.SUCCESS : ExitCode.VIOLATED;
  }

  /** Empty, with an error reported, if there is nothing to replay. */
  private List<SavedRun> read(Job job, Network network) {
    try (InputStream bytes = FileNames.open(runFile, job.console())) {
      List<SavedRun> runs = SavedRuns.read(bytes, network, file);
      if (runs.isEmpty()) {
        String message =
            "The file holds no run of this model. 'check --json' gives one where E<> or E[] holds"
                + " or another property is violated.";
        job.reportIn(runFile, Notice.error("no-run", message));
      }
      return runs;
    } catch (MalformedRunException e) {
      Span place = new Span(0, 0, e.line(), e.column());
      String message = "Cannot read a run: " + e.getMessage() + ".";
      job.reportIn(runFile, Notice.error("malformed-run", message, place));
    } catch (IOException e) {
      job.reportIn(runFile, Notice.unreadable(e));
    } catch (OutOfMemoryError e) {
      job.reportIn(
          runFile,
          Notice.error("malformed-run", "Cannot read a run: the file is too large for the heap."));
    }
    return List.of();
  }

  private static String line(Outcome outcome, Style style) {
    String label = outcome.saved().label().map(name -> name + ": ").orElse("");
    String verdict =
        outcome
            .rejection()
            .map(why -> style.bad("rejected") + describe(why))
            .orElseGet(() -> style.good("accepted") + describe(outcome.saved().run()));
    return TerminalText.printable(label) + verdict + "\n";
  }

  private static String describe(Replay.Rejected why) {
    String place = why.step().isPresent() ? " at steps[" + why.step().getAsInt() + "]" : "";
    return place + ": " + TerminalText.printable(why.reason());
  }

  private static String describe(Run run) {
    int steps = run.steps().size();
    return (", a run of " + run.processes() + (run.processes() == 1 ? " process" : " processes"))
        + (" and " + steps + (steps == 1 ? " step" : " steps"))
        + (run.loop().isPresent() ? " that loops for ever" : " until time " + run.end());
  }

  private static void write(JsonWriter json, List<Outcome> outcomes) throws IOException {
    json.name("replays").beginArray();
    for (Outcome outcome : outcomes) {
      Optional<Replay.Rejected> why = outcome.rejection();
      OptionalInt step = why.map(Replay.Rejected::step).orElse(OptionalInt.empty());
      json.beginObject().name("name").value(outcome.saved().label().orElse(null));
      json.name("accepted").value(why.isEmpty());
      json.name("step").value(step.isPresent() ? (Integer) step.getAsInt() : null);
      json.name("reason").value(why.map(Replay.Rejected::reason).orElse(null)).endObject();
    }
    json.endArray();
  }
}
