package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Command;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hovers, lenses, hints and commands on a model with roles, values and messages. */
class RolesTest {
  private final Editor editor = Editor.shared();
  private final OpenFile file = editor.open(Models.HEARTBEAT);

  @AfterEach
  void close() {
    file.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          network |Heartbeat  # an extended model, as it uses counts and messages
          imply |Leader       # process Leader count 1 ``` It beats until it crashes. Every network has exactly 1 process
          f: |Follower        # any number of processes
          send |beat          # Sent by Leader, and received by Follower.
          when |lost          # | lost | 0 | 0..1 |
          initial |trusting   # | Follower.trusting | lost: 0..1 |
          -> sa|me            # the location that the edge starts from.
          -> |send            # location send
          x == |PERIOD        # Value: 2
          x == |WAIT          # Values: 2, 5
          """)
  void hoversSpeakOfWhatWasWritten(String place, String expected) {
    String hover = file.hover(place).replaceAll("\\s+", " ");
    assertTrue(hover.contains(expected), hover);
  }

  @Test
  void eachDeclaredLocationHasOneHintAndTheKindOfModelIsTold() {
    file.run("dtn.writeReport");
    assertEquals(4, file.hints().size());
    assertEquals(file.at("location send|"), file.hints().get(3).getPosition());
    Command kind = file.lenses().get(0).getCommand();
    assertEquals("extended model", kind.getTitle());
    assertTrue(file.run(kind).get("message").getAsString().contains("checked exactly"));
  }

  @Test
  void eachRoleGetsItsNumber() {
    assertEquals("Follower=2", Editor.await(editor.server.choices(file.id)).processes());
    assertEquals(
        "Heartbeat with 1 × Leader, 2 × Follower and WAIT[1] = 3: accurate is violated.",
        file.run("dtn.check", Map.of("processes", "Follower=2", "constants", "WAIT[1]=3"))
            .get("message")
            .getAsString());
  }

  @Test
  void anExportHasTheChosenNumberOfEachRole() {
    String text =
        file.run("dtn.export", Map.of("format", "tchecker", "processes", "Follower=3"))
            .get("text")
            .getAsString();
    assertEquals(1 + 3, text.lines().filter(line -> line.matches("process:P\\d")).count(), text);
    file.replace("process Follower", "process Follower count 2");
    String message =
        file.run("dtn.export", Map.of("format", "uppaal")).get("message").getAsString();
    assertTrue(message.startsWith("Exported Heartbeat with 1 × Leader, 2 × Follower"), message);
  }

  @Test
  void theMembersOfAFamilyOfPropertiesShareTheirLine() {
    file.setText(
        """
        network N clock x location a invariant x <= 3 initial a location b
        a -> b
        property few[i in 2..3]: A[] a imply x <= i
        property many[i in 2..9]: A[] a imply x <= i
        """);
    file.awaitState("done");
    assertEquals(
        List.of(
            "few[2] ✗ VIOLATED: show counterexample",
            "few[3] ✓ holds",
            "many[2] ✗ VIOLATED: show counterexample",
            "many[3] ✓ holds",
            "many[4] ✓ holds",
            "7 of 8 hold"),
        file.lensTitles().subList(2, 8));
  }
}
