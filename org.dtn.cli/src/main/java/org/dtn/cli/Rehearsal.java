package org.dtn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dtn.cli.io.Console;

/** Runs the everyday commands once, so that the start script can archive the classes they load. */
final class Rehearsal {
  private static final String MODEL =
      """
      network Rehearsal
      const K = 2
      clock x, y
      location busy[0..K-1] invariant x <= 2
      location post invariant x <= 1
      location idle, done, lost
      initial busy[0]
      label working = busy[*] or post
      for i in 0..K-1 { busy[i] -> busy[(i + 1) % K] when x == 2 reset x }
      busy[0] -> idle when x != 1 and y - x < 3 sees busy[*] reset x
      idle -> done when x > 1 sees busy[1] and idle
      property soon: busy[0] --> not working within 2
      property late: A[] done imply time >= 1
      property some: E<> done
      property ends: A<> idle
      property apart(p, q): A[] not (p.idle and q.done)
      """;

  private static final List<String> COMMANDS =
      List.of(
          "check --trace --timeout 5 -",
          "check --json --processes 2 --timeout 5 --const K=2 -",
          "minreach --windows --timeout 5 -",
          "minreach --json --timeout 5 -",
          "cutoff --trace --timeout 5 -",
          "cutoff --json --timeout 5 -",
          "summary --timeout 5 -",
          "validate -",
          "format -");

  private Rehearsal() {}

  public static void main(String[] arguments) {
    exitCodes();
    Main.main(new String[] {"check", "--help"});
  }

  /** The second model has a guard location with gaps, which takes the analysis another way. */
  static Set<Integer> exitCodes() {
    Set<Integer> codes = new HashSet<>();
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (String gap : List.of("", "busy[1] -> post when y == 2 reset x idle -> lost sees post")) {
      byte[] model = (MODEL + gap).getBytes(UTF_8);
      for (String command : COMMANDS) {
        Console console = Console.of(new ByteArrayInputStream(model), nowhere, nowhere);
        codes.add(Cli.run(console, command.split(" ")));
      }
    }
    return codes;
  }
}
