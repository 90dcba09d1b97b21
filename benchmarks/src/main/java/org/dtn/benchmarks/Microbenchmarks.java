package org.dtn.benchmarks;

import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH over the operations on zones. Its progress goes to standard error. */
final class Microbenchmarks {
  private Microbenchmarks() {}

  static String markdown() throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder().include("DbmBenchmark").shouldFailOnError(true).build(),
            OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
    StringBuilder table = new StringBuilder("\n| operation | clocks | time |\n|---|--:|--:|\n");
    for (RunResult run : runner.run()) {
      Result<?> result = run.getPrimaryResult();
      table.append(
          "| %s | %s | %.1f +- %.1f %s |\n"
              .formatted(
                  result.getLabel(),
                  run.getParams().getParam("clocks"),
                  result.getScore(),
                  result.getScoreError(),
                  result.getScoreUnit()));
    }
    return table.toString();
  }
}
