package org.dtn.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.report.automaton.Coordinates;
import org.dtn.report.results.ModelResults;
import org.dtn.report.story.RunStory;
import org.junit.jupiter.api.Test;

/** Stories, pictures and the report speak of a protocol as it is written. */
class ProtocolStoryTest {
  private static final String RADIO =
      """
      network Radio
      lossy channel beat
      process Beacon count 1 {
        clock x
        location running invariant x <= 2
        initial running
        running -> same when x == 2 send beat reset x
      }
      process Listener {
        clock wait
        var strikes in 0..2
        location waiting invariant wait <= 3 - strikes
        urgent location alarmed
        location off
        initial waiting
        label noisy = alarmed and strikes == 2
        waiting -> same receive beat reset wait set strikes = 0
        waiting -> same when wait == 3 and strikes < 1 reset wait set strikes = strikes + 1
        waiting -> alarmed when wait == 2 and strikes == 1 sees nobody in noisy set strikes = 2
        any -> off
      }
      property calm(l: Listener): A[] not l.noisy
      property alike(p: Listener, q: Listener): p.strikes > q.strikes --> p.strikes <= q.strikes
      property stops(l: Listener): l.wait >= 1 --> l.off within ?
      property settles(l: Listener): A ([] <> l.waiting imply <> [] l.strikes == 0)
      property awake(l: Listener): A (l.waiting until l.alarmed)
      property goesOn(l: Listener): E ([] <> l.strikes == 1)
      """;
  private static final int BEACON = 0;
  private static final int LISTENER = 1;

  private static RunStory story(Play play, String property, int steps, long time) {
    PropertyResult result =
        play.result(property, PropertyVerdict.VIOLATED, steps, time, Optional.empty());
    return RunStory.of(play.network(), result).orElseThrow();
  }

  private static List<String> all(String regex, String markup) {
    return Pattern.compile(regex).matcher(markup).results().map(match -> match.group(1)).toList();
  }

  private static RunStory alarm() {
    Play play =
        new Play(RADIO, LISTENER, BEACON, LISTENER, LISTENER)
            .take(2, 1, "running", 0)
            .take(3, 0, "waiting")
            .take(3, 3, "off")
            .take(4, 1, "running", 0)
            .take(5, 0, "alarmed");
    return story(play, "calm", 5, 5);
  }

  @Test
  void tellsWhoSendsWhoHearsWhoMissesAndWhatChanges() {
    assertEquals(
        """
        Counterexample to calm: A[] not l.noisy
          4 processes: l, Listener#2 and Listener#3 of role Listener; Beacon.
          time  who         step
             0  -- l, Listener#2 and Listener#3 start in waiting with strikes = 0; Beacon starts in running
             2  Beacon      running -> running  when x == 2, sends beat, reset x
                Listener#2  waiting -> waiting  receives beat, reset wait, set strikes = 0
                Listener#3  waiting -> waiting  receives beat, reset wait, set strikes = 0
                l           stays               misses beat
             3  l           waiting -> waiting  when wait == 3 and strikes < 1, reset wait, set strikes = 1 (was 0)
             3  Listener#3  waiting -> off
             4  Beacon      running -> running  when x == 2, sends beat, reset x
                Listener#2  waiting -> waiting  receives beat, reset wait, set strikes = 0
                l           stays               misses beat
             5  l           waiting -> alarmed  when wait == 2 and strikes == 1, sees nobody in noisy, set strikes = 2 (was 1)
             5  -- the property is violated here
          At time 5 the condition is false: l is in alarmed, which is part of noisy.""",
        String.join("\n", alarm().lines()));
  }

  @Test
  void drawsAnArrowToEachReceiverAndACrossForEachLoss() {
    String svg = Pictures.timeline(alarm());
    assertEquals(3, all("(class=\"receipt\")", svg).size());
    // One more cross stands in the legend.
    assertEquals(3, all("(class=\"miss\")", svg).size());
    assertEquals(List.of("beat", "beat"), all("class=\"message[^>]*>([^<]*)", svg));
    assertTrue(svg.contains(">waiting strikes=1<"), svg);
  }

  @Test
  void givesTheValuesBehindATestOfSeveralProcesses() {
    Play play =
        new Play(RADIO, LISTENER, LISTENER, BEACON)
            .take(2, 2, "running", 0)
            .take(3, 0, "waiting")
            .take(3, 0, "off")
            .loop()
            .take(4, 2, "running")
            .waitUntil(5);
    assertEquals(
        List.of(
            "At time 3 the left side is true: p.strikes is 1; q.strikes is 0.",
            "From then on, `p.strikes <= q.strikes` is never true: p visits only waiting and off, with strikes = 1; q stays in waiting, with strikes = 0.",
            "p waits in off for ever: no invariant makes it leave."),
        story(play, "alike", 2, 3).conclusion());
  }

  @Test
  void showsThatOneLessThanTheLeastDeadlineFails() {
    Play play = new Play(RADIO, LISTENER, BEACON).take(2, 1, "running").waitUntil(4);
    Deadline least = new Deadline(OptionalLong.of(3), 3);
    PropertyResult result = play.result("stops", PropertyVerdict.HOLDS, 0, 1, Optional.of(least));
    RunStory story = RunStory.of(play.network(), result).orElseThrow();
    assertEquals(
        List.of(
            "At time 1 the left side is true: l.wait is 1, so `l.wait >= 1` is true.",
            "From then on until time 4, past the deadline at 3, `l.off` is not true: l stays in waiting.",
            "So 2 is not enough: the answer comes within 3, and no sooner."),
        story.conclusion());
    assertEquals(
        List.of("neutral", "neutral", "neutral"),
        all("class=\"flag (\\w+)", Pictures.timeline(story)));
    String html =
        Report.html(ModelResults.of(play.network()).withProperties(List.of(result)), "", "");
    assertEquals(List.of("within 3, and no sooner"), all("class=\"deadline\">([^<]*)", html));
    assertEquals("within 9, and no sooner than 3", new Deadline(OptionalLong.of(9), 3).text());
    assertEquals("no sooner than 3, if at all", new Deadline(OptionalLong.empty(), 3).text());
  }

  private static Play missingEveryOtherBeat() {
    return new Play(RADIO, LISTENER, BEACON)
        .loop()
        .take(2, 1, "running", 0)
        .take(3, 0, "waiting")
        .take(4, 1, "running");
  }

  @Test
  void saysWhichPartOfAFormulaSettlesItAndWhere() {
    RunStory story = story(missingEveryOtherBeat(), "settles", 0, 0);
    assertEquals(
        List.of(
            "At the start the premise `[] <> l.waiting` is true.",
            "At the start `<> [] l.strikes == 0` is false, since from then on `l.strikes == 0` is false at some moment of every round of the loop."),
        story.conclusion());
    assertEquals(Optional.of("<> [] l.strikes == 0 is false here"), story.decision());
    assertEquals(
        List.of(
            "At the start `[] <> l.strikes == 1` is true, since from then on `l.strikes == 1` is true at some moment of every round of the loop."),
        story(missingEveryOtherBeat(), "goesOn", 0, 0).conclusion());

    Play leaving =
        new Play(RADIO, LISTENER, BEACON)
            .take(1, 0, "off")
            .loop()
            .take(2, 1, "running")
            .waitUntil(3);
    assertEquals(
        List.of(
            "At the start `l.waiting until l.alarmed` is false: its left side ends before its right side comes.",
            "At time 1 `l.waiting` is false: l is in off, not in waiting.",
            "l waits in off for ever: no invariant makes it leave."),
        story(leaving, "awake", 1, 1).conclusion());
  }

  @Test
  void namesTheLocationWithoutAnInvariantInWhichACounterexampleWaits() {
    Play play =
        new Play("network Idle\nlocation a, b\ninitial a\na -> b\nproperty moves: A<> b", 0)
            .loop()
            .waitUntil(1);
    assertEquals(
        "#0 waits in a for ever: no invariant makes it leave.",
        story(play, "moves", 0, 0).conclusion().get(1));
  }

  @Test
  void drawsEachRoleAsWritten() {
    Network network = new Play(RADIO, BEACON).network();
    String svg = Pictures.automaton(ModelResults.of(network));
    assertEquals(
        List.of("running", "waiting", "alarmed", "off", "any"), all("data-name=\"([^\"]*)", svg));
    assertEquals(5, all("(data-arc=)", svg).size());
    List<String> texts = all("<text[^>]*>([^<]*)", svg);
    for (String expected :
        List.of(
            "Beacon, count 1",
            "Listener, any number",
            "var strikes in 0..2 = 0",
            "wait ≤ 3 - strikes",
            "urgent",
            "send beat",
            "receive beat",
            "strikes := strikes + 1",
            "sees nobody in noisy",
            "Label Listener.noisy: alarmed and strikes == 2")) {
      assertTrue(texts.contains(expected), expected + " is not in " + texts);
    }
    Coordinates places = Pictures.coordinates(network).orElseThrow();
    assertEquals(List.of(4, 7), List.of(places.locations().size(), places.edges().size()));
  }

  @Test
  void anEdgeWhoseTargetValuesPickLeadsToEachThatOccurs() {
    String model =
        "network Pick\nvar n in 0..3\nlocation start, slot[0..3]\ninitial start\n"
            + "start -> same when n < 1 set n = n + 1\nstart -> slot[n]";
    String svg = Pictures.automaton(ModelResults.of(new Play(model, 0).network()));
    assertEquals(List.of("slot[0]", "slot[1]"), all("<title>start → (slot...)\n→ slot\\[n]", svg));
  }

  @Test
  void theReportSaysWhatKindOfNetworkItIsAndGivesTheCutoffByRole() {
    Network network = new Play(RADIO, BEACON).network();
    Cutoff cutoff =
        new Cutoff(
            OptionalInt.of(4),
            Optional.of(new Sizes(List.of(1, 3))),
            1,
            List.of(),
            Optional.empty(),
            "");
    String html = Report.html(ModelResults.of(network).withCutoff(cutoff), "radio.dtn", "");
    assertTrue(html.contains("An extended network, with counts, messages and <code>nobody in"));
    assertTrue(
        html.contains("2 roles · 4 locations · 7 edges · 2 clocks · 1 variable · 1 channel"));
    assertTrue(html.contains("A network of 4 processes (Beacon: 1, Listener: 3)"));
  }
}
