package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.AllSizes;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.check.Question;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.Test;

/** What is proved of extended networks, what must not be, and how it is said. */
class ExtendedNetworksTest {
  private static final String LOCK =
      """
      channel acquire, release
      process Server count 1 {
        location free, busy, confused
        initial free
        free -> busy receive acquire
        busy -> free receive release
        busy -> confused receive acquire
      }
      process Client {
        clock x
        location idle, late, crashed
        location working invariant x <= 250
        initial idle
        idle -> working when x >= 1000 sees Server.free send acquire reset x
        working -> idle send release
        working -> late sees Client.working
      %s
      }
      """;

  @Test
  void aProofCountsOnTheClientThatTookTheLockOnlyIfThatMustGiveItBack() {
    String property = "property back: Server.busy --> Server.free";
    PropertyResult bound = Texts.checkFirst(LOCK.formatted("") + property);
    assertEquals(PropertyVerdict.HOLDS, bound.verdict());
    assertEquals(
        "for every number of processes, from all that any two further processes can do together beside Server",
        bound.reason());
    PropertyResult free = Texts.checkFirst(LOCK.formatted("working -> crashed") + property);
    assertEquals(PropertyVerdict.VIOLATED, free.verdict());
    assertEquals(
        "shown by an infinite run of 2 processes (1 Server, 1 Client)",
        free.reason().split(", in which")[0]);
  }

  @Test
  void aCounterexampleThatOnlyWaitsNamesTheLocation() {
    assertEquals(
        "shown by an infinite run of 1 process, in which p waits in 'a' for ever: no invariant makes it leave",
        Texts.checkFirst("location a, b initial a a -> b property leaves(p): A<> p.b").reason());
  }

  @Test
  void aViolationThatNeedsManyProcessesIsNeverProvedAway() {
    String model =
        """
        channel join
        process Counter count 1 {
          var joined in 0..%1$d
          location counting
          initial counting
          counting -> same receive join when joined < %1$d set joined = joined + 1
        }
        process Guest {
          location outside, inside
          initial outside
          outside -> inside send join
        }
        property few: A[] Counter.joined < %1$d
        """;
    assertEquals(7, Texts.checkFirst(model.formatted(6)).witness().orElseThrow().run().processes());
    PropertyResult beyond = Texts.checkFirst(model.formatted(12));
    assertEquals(PropertyVerdict.UNKNOWN, beyond.verdict());
    assertEquals(
        "no network of up to 9 processes violates it, but for all that the proof knows, a further process might "
            + "send 'join' while Counter is in 'counting' with joined = 11",
        beyond.reason());
  }

  @Test
  void viewsFollowAClockThatOnlyThePropertyReads() {
    PropertyResult result =
        Texts.checkFirst(
            """
            lossy channel packet[0..3]
            process Source count 1 {
              clock since
              location ready, done
              initial ready
              ready -> done send packet[0] reset since
            }
            process Node {
              clock x
              var hop in 0..3
              location listening, asleep
              location relaying invariant x <= 824
              initial listening
              for h in 0..2 { listening -> relaying receive packet[h] reset x set hop = h + 1 }
              relaying -> asleep when x == 824 send packet[hop]
            }
            property knows(n: Node): A[] n.relaying imply Source.since - n.x == (n.hop - 1) * 824
            """);
    assertEquals(PropertyVerdict.HOLDS, result.verdict(), result.reason());
  }

  @Test
  void aLargeCountIsProvedLikeAnyNumberOrExactly() {
    String locks = LOCK.formatted("").replace("process Client", "process Client count 1000");
    PropertyResult exclusive =
        Texts.checkFirst(
            locks + "property one(p: Client, q: Client): A[] not (p.working and q.working)");
    assertEquals(PropertyVerdict.HOLDS, exclusive.verdict());
    assertEquals(Basis.VIEWS, exclusive.basis());
    PropertyResult needsAll =
        Texts.checkFirst(
            """
            channel vote
            process Voter count 6 {
              urgent location undecided
              location decided
              initial undecided
              undecided -> decided send vote
            }
            process Teller {
              var votes in 0..7
              location counting
              initial counting
              counting -> same receive vote when votes < 7 set votes = votes + 1
            }
            property six(t: Teller): A[] time > 0 imply t.votes == 6
            """);
    assertEquals(PropertyVerdict.HOLDS, needsAll.verdict(), needsAll.reason());
  }

  @Test
  void aRoleWithHugeNetworksDoesNotHideTheRunOfAnother() {
    PropertyResult result =
        Texts.checkFirst(
            """
            channel ring
            process Busy {
              clock x
              var n in 0..3000
              location counting invariant x <= 1
              initial counting
              counting -> same when n < 3000 reset x set n = n + 1
            }
            process Caller { location calling initial calling calling -> same send ring }
            process Phone { location quiet, ringing initial quiet quiet -> ringing receive ring }
            property rings(p: Phone): E<> p.ringing and time > 5000
            """);
    assertEquals("shown by a run of 2 processes (1 Caller, 1 Phone)", result.reason());
  }

  @Test
  void earliestTimesGoBeyondTheRelaxation() {
    Analysis analysis =
        Texts.analysis(
            """
            clock x
            location waiting, through, both
            location inside invariant x <= 70
            location after
            initial waiting
            waiting -> inside sees nobody in inside reset x
            inside -> through when x == 70
            inside -> both sees inside
            through -> after sees through
            """);
    PerLocation<Earliest> earliest = analysis.earliest(Budget.unlimited());
    assertEquals(Earliest.NEVER, earliest.get(Texts.location(analysis, "both")));
    assertEquals(">= 140", earliest.get(Texts.location(analysis, "after")).toString());
    assertTrue(earliest.limitation().isEmpty());
    assertEquals(
        List.of("never", "[140, ∞)"),
        List.of("both", "after").stream()
            .map(
                name ->
                    analysis
                        .windows(Budget.unlimited())
                        .get(Texts.location(analysis, name))
                        .toString())
            .toList());
  }

  @Test
  void onlyWhatIsUnreachableIsRuledOut() {
    Analysis analysis = Texts.analysis(LOCK.formatted(""));
    assertTrue(isRuledOut(analysis, "Server.confused"));
    assertTrue(isRuledOut(analysis, "Client.late"));
    assertFalse(isRuledOut(analysis, "Server.busy"));
  }

  private static boolean isRuledOut(Analysis analysis, String name) {
    Network network = analysis.network();
    int location = Texts.location(analysis, name);
    Question question =
        Question.reaching(network, network.locations().get(location).role(), network.at(location));
    return AllSizes.rulesOut(new Knowledge(network), question, Meter.of(Budget.unlimited()));
  }
}
