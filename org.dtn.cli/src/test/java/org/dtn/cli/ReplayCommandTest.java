package org.dtn.cli;

import static org.dtn.cli.Invocation.dtn;
import static org.dtn.cli.Invocation.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayCommandTest {
  private static final Path SAVED = Path.of("src/test/resources/saved-runs");
  private static final Path MODEL = SAVED.resolve("post.dtn");

  private static String finiteRun() throws IOException {
    return Files.readString(SAVED.resolve("finite.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"finite.json", "loop.json", "waiting.json"})
  void runsOfTheFirstReleaseReplay(String run) {
    assertTrue(dtn("replay", MODEL, SAVED.resolve(run)).exits(0).out().startsWith("accepted"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "3/2"        | "1"           | steps[1]
          "5/2"        | "2"           | steps[2]
          "end": "3"   | "end": "4"    | rejected
          "process": 0 | "process": 7  | steps[2]
          "done"       | "gone"        | no location "gone"
          "since[1]"   | "since[2]"    | no clock "since[2]"
          """)
  void runThatBreaksTheSemanticsFails(String from, String to, String reason) throws IOException {
    String out = piping(finiteRun().replace(from, to), "replay", MODEL, "-").exits(1).out();
    assertTrue(out.contains(reason), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "3/2"          | 1.5                   | steps[1].time must be an exact time
          "3/2"          | "3/0"                 | <stdin>:3:
          "3/2"          | "1e999999999"         | must be an exact time
          "process": 0   | "process": -1         | steps[2].process must be a whole number
          "processes": 2 | "processes": 99999999 | "initial" has length 2
          "end"          | "stop"                | the run has no "end"
          "end": "3"     | "end": "3", "end": 4  | appears twice
          "steps": [     | "steps": [[           | steps[0] must be an object
          "3"}           | "3"                   | ends before
          "end"          | end                   | not valid JSON
          {"processes"   | <nta>{"processes"     | must be an object
          """)
  void malformedRunIsBadInput(String from, String to, String reason) throws IOException {
    piping(finiteRun().replace(from, to), "replay", MODEL, "-")
        .exits(2)
        .complains(reason)
        .complains("[malformed-run]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"run\":", "{\"other\":["})
  void deepNestingIsBadInput(String opening) {
    piping(opening.repeat(100_000), "replay", MODEL, "-").exits(2).complains("[malformed-run]");
  }

  @Test
  void tooManyAnswersAreRefused() {
    piping("{\"schema\":1}\n".repeat(100_001), "replay", MODEL, "-")
        .exits(2)
        .complains("100000 answers");
  }

  @Test
  void endlessInputIsRefused() {
    InputStream spaces =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }
        };
    piping(spaces, "replay", MODEL, "-").exits(2).complains("limit of 128 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarkNamesTheEncoding(String charset) throws IOException {
    byte[] bytes = ("\uFEFF" + finiteRun()).getBytes(charset);
    piping(new ByteArrayInputStream(bytes), "replay", MODEL, "-").exits(0);
  }

  @Test
  void picksTheRunsOutOfTheAnswersForThisModel() {
    String answers = piping(Models.BEACON, "check", "--json", "-", MODEL).out();
    Invocation result = piping(answers, "replay", "--json", MODEL, "-").exits(0);
    assertEquals(2, result.at("replays").getAsJsonArray().size());
    assertEquals("finishes", result.text("replays", 0, "name"));
    assertEquals("true", result.text("accepted"));
  }

  @Test
  void answerWithoutRunIsBadInput() {
    piping(dtn("minreach", "--json", MODEL).out(), "replay", MODEL, "-")
        .exits(2)
        .complains("[no-run]");
  }
}
