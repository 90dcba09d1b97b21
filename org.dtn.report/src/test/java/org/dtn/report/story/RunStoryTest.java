package org.dtn.report.story;

import static org.dtn.report.Samples.DONE;
import static org.dtn.report.Samples.IDLE;
import static org.dtn.report.Samples.POST;
import static org.dtn.report.Samples.gettingDone;
import static org.dtn.report.Samples.in;
import static org.dtn.report.Samples.looping;
import static org.dtn.report.Samples.property;
import static org.dtn.report.Samples.run;
import static org.dtn.report.Samples.step;
import static org.dtn.report.Samples.story;
import static org.dtn.report.Samples.throughChain;
import static org.dtn.report.Samples.watch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.run.Run;
import org.dtn.report.Samples;
import org.junit.jupiter.api.Test;

class RunStoryTest {
  private static final OptionalLong NO_DEADLINE = OptionalLong.empty();

  private static String text(RunStory story) {
    return String.join("\n", story.lines()) + "\n";
  }

  @Test
  void tellsWhoMovesWhenAndWhomTheySee() {
    Condition late =
        Condition.or(Condition.not(in(0, DONE)), Condition.compare(Clock.TIME, Relation.GE, 3));
    assertEquals(
        """
        Counterexample to goal: the formula
          2 processes: #0 is observed, #1 helps.
          time  who  step
             0  -- all start in idle
             1  #1   idle -> post  reset x
           3/2  #0   idle -> done  when x > 1, sees #1 in post
             2  -- the property is violated here
          At time 2 the condition is false: #0 is in done; time is 2, so `time >= 3` is false.
        """,
        text(story(property(Property.Kind.ALWAYS, late), gettingDone(), 2, "2")));
  }

  @Test
  void blamesOnlyThePartThatFailsAndItsProcess() {
    Condition fresh = Condition.compare(new Clock(1, 0), Relation.LT, 1);
    Property both = property(Property.Kind.ALWAYS, Condition.and(in(0, DONE), fresh), "p", "q");
    assertEquals(
        List.of("At time 2 the condition is false: q.x is 1, so `q.x < 1` is false."),
        story(both, gettingDone(), 2, "2").conclusion());
  }

  @Test
  void saysWhetherALocationBelongsToALabel() {
    Condition busy = new Condition.In(0, LocationSet.of("busy", IDLE, POST));
    assertEquals(
        List.of("At time 2 the condition is false: #0 is in done, not in busy."),
        story(property(Property.Kind.ALWAYS, busy), gettingDone(), 2, "2").conclusion());
  }

  @Test
  void tellsARunWithoutSteps() {
    assertEquals(
        """
        Witness for goal: the formula
          1 process: #0 is observed.
          time  who  step
             0  -- #0 starts in idle
             0  -- nobody has moved; the condition is true here
          At time 0 the condition is true: #0 is in idle.
        """,
        text(story(property(Property.Kind.POSSIBLY, in(0, IDLE)), run(1, "0"), 0, "0")));
  }

  @Test
  void tellsALoopWithoutSteps() {
    Run waiting = looping(run(1, "1"), 0, "0", true);
    String text =
        text(story(property(Property.Kind.POSSIBLY_ALWAYS, in(0, IDLE)), waiting, 0, "0"));
    assertTrue(text.contains("1  -- nobody moves, and time passes for ever"), text);
    assertTrue(text.contains("`idle` is always true: #0 stays in idle."), text);
  }

  @Test
  void tellsALoopWithoutPrefix() {
    Run rounds =
        looping(
            run(1, "2", step("0", 0, IDLE, POST, 0), step("2", 0, POST, IDLE, 0)), 0, "0", true);
    assertEquals(
        """
        Counterexample to goal: the formula
          1 process: #0 is observed.
          time  who  step
             0  -- #0 starts in idle
             0  -- the loop starts
             0  #0   idle -> post  reset x
             2  #0   post -> idle  when x >= 1, reset x
             2  -- the loop repeats for ever, with period 2
          From the start, `done` is never true: #0 visits only idle and post.
        """,
        text(story(property(Property.Kind.EVENTUALLY, in(0, DONE)), rounds, 0, "0")));
  }

  @Test
  void claimsNoPeriodForALoopThatDrifts() {
    Run rounds =
        looping(
            run(1, "2", step("0", 0, IDLE, POST, 0), step("2", 0, POST, IDLE, 0)), 0, "0", false);
    String text = text(RunStory.of(watch(), rounds));
    assertTrue(text.contains("at times that shift"), text);
    assertFalse(text.contains("period"), text);
  }

  @Test
  void marksTheTriggerAndTheDeadlineBetweenTheSteps() {
    Property answered =
        property(Property.Kind.LEADS_TO, in(1, POST), in(1, IDLE), OptionalLong.of(0), "p", "q");
    RunStory story = story(answered, gettingDone(), 1, "1");
    assertEquals(
        "START STEP TRIGGER DEADLINE STEP END",
        story.events().stream().map(event -> event.kind().name()).collect(Collectors.joining(" ")));
    assertEquals(
        List.of(
            "At time 1 the left side is true: q is in post.",
            "From then on until time 2, past the deadline at 1, `q.idle` is not true: q stays in post."),
        story.conclusion());
  }

  @Test
  void namesTheConjunctThatNeverComesTrue() {
    Run rounds =
        looping(
            run(2, "2", step("0", 0, IDLE, POST, 0), step("2", 0, POST, IDLE, 0)), 0, "0", true);
    Property meet =
        property(
            Property.Kind.LEADS_TO,
            in(0, IDLE),
            Condition.and(in(0, POST), in(1, POST)),
            NO_DEADLINE,
            "p",
            "q");
    // The trigger comes after p's visit to post, which the loop brings round again.
    assertEquals(
        "From then on, `p.post and q.post` is never true, because `q.post` is not: p visits only idle and post; q stays in idle.",
        story(meet, rounds, 2, "2").conclusion().get(1));
  }

  @Test
  void abridgesAThousandProcessesAndAccountsForEveryStep() {
    RunStory story = throughChain(1000);
    String text = text(story);
    assertTrue(story.lines().size() < 60, text);
    assertTrue(text.contains("1,000 processes: #0 is observed, #1..#999 help."), text);
    assertTrue(text.contains("960 steps left out"), text);
    assertEquals(40, story.lines().stream().filter(line -> line.contains("idle -> ")).count());
    assertTrue(text.contains("sees #999 in stage[998]"), text);
    assertEquals(
        1000,
        story.lines(Integer.MAX_VALUE).stream().filter(line -> line.contains("idle -> ")).count());
  }

  @Test
  void refusesARunThatTheReplayerRejects() {
    assertThrows(
        IllegalArgumentException.class,
        () -> RunStory.of(watch(), run(1, "2", step("2", 0, IDLE, DONE))));
  }

  @Test
  void worksWithoutElkOnTheClassPath() throws Exception {
    URL[] path =
        Stream.of(Network.class, RunStory.class, Samples.class)
            .map(each -> each.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      assertThrows(
          ClassNotFoundException.class, () -> bare.loadClass("org.eclipse.elk.graph.ElkNode"));
      Object story =
          bare.loadClass(Samples.class.getName())
              .getMethod("throughChain", int.class)
              .invoke(null, 3);
      assertEquals(throughChain(3).lines(), story.getClass().getMethod("lines").invoke(story));
    }
  }
}
