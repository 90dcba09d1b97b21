package org.dtn.analysis.flooding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.timing.Plan;
import org.dtn.analysis.timing.Planner;
import org.dtn.analysis.timing.Range;
import org.dtn.analysis.witness.Team;

/** Finds a narrow team for one post: first by the loop test, which scales, then by full search. */
final class Recruiter {
  private static final int WIDEST_SEARCHED = 6;

  private static final int LOOPS_TRIED = 6;
  private static final int EXTRA_MEMBERS = 8;
  private static final long STAFFING_EFFORT = 500_000;
  private static final long NARROWING_EFFORT = 15_000;
  private static final long SEARCH_EFFORT = 150_000;

  private final Post post;
  private Rota rota;
  private int widthsRuledOut;

  Recruiter(Post post) {
    this.post = post;
  }

  /** Why {@link #find} found nothing. */
  String whatWasTried() {
    if (!post.canBeReentered()) {
      return "No process that leaves it comes back, so only ever more processes keep it occupied.";
    }
    String wider =
        widthsRuledOut < WIDEST_SEARCHED ? "; the search for wider ones reached its limit." : ".";
    return "No loop through it could be staffed in turns, and no team of up to "
        + Math.max(1, widthsRuledOut)
        + " was found that keeps it occupied"
        + wider;
  }

  Optional<Team> find(Meter meter) {
    if (!post.canBeReentered()) {
      return Optional.empty();
    }
    long effort = meter.generous(SEARCH_EFFORT) + 4 * post.automaton().size();
    Optional<Team> single = search(1, 1, effort, meter);
    if (single.isPresent()) {
      return single;
    }
    Optional<Team> looping = byLoop(true, meter).or(() -> byLoop(false, meter));
    if (looping.isEmpty()) {
      return search(2, WIDEST_SEARCHED, effort, meter);
    }
    Optional<Team> narrower =
        search(2, Math.min(WIDEST_SEARCHED, looping.get().width() - 1), NARROWING_EFFORT, meter);
    if (narrower.isPresent()) {
      rota = null;
    }
    return narrower.or(() -> looping);
  }

  /** A team whose period goes into a common one, with a few more members if that takes them. */
  Team fitted(Team team, Rational common, Meter meter) {
    if (team.plan().period().isEmpty()) {
      return team;
    }
    Optional<Plan> retimed =
        Planner.periodic(
            post.automaton(), team.plan().path(), Map.of(), Range.Choice.dividing(common), meter);
    if (retimed.isPresent() || rota == null) {
      return retimed.map(plan -> new Team(plan, team.arrival())).orElse(team);
    }
    for (int width = rota.width(); width <= 2 * rota.width() + EXTRA_MEMBERS; width++) {
      Optional<Team> wider =
          Rota.of(post.automaton(), rota.loop(), width, Optional.of(common), meter)
              .flatMap(each -> staff(each, meter));
      if (wider.isPresent()) {
        return wider.get();
      }
    }
    return team;
  }

  private Optional<Team> search(int narrowest, int widest, long effort, Meter meter) {
    for (int width = narrowest; width <= widest; width++) {
      int members = width;
      Optional<Optional<Team>> outcome =
          meter.attempt(effort, limited -> TeamSearch.find(post, members, limited));
      if (outcome.isEmpty() || outcome.get().isPresent()) {
        return outcome.flatMap(team -> team);
      }
      widthsRuledOut = width;
    }
    return Optional.empty();
  }

  private Optional<Team> byLoop(boolean openAtOnce, Meter meter) {
    List<Rota> rotas =
        ReturnSearch.loops(post, openAtOnce, meter).stream()
            .flatMap(loop -> Rota.narrowest(post.automaton(), loop, meter).stream())
            .sorted(
                Comparator.comparingInt(Rota::width)
                    .thenComparingInt(each -> each.offsets().size()))
            .limit(LOOPS_TRIED)
            .toList();
    for (int extra = 0; extra <= 1; extra++) {
      for (Rota narrowest : rotas) {
        Optional<Rota> candidate =
            extra == 0
                ? Optional.of(narrowest)
                : Rota.of(
                    post.automaton(),
                    narrowest.loop(),
                    narrowest.width() + 1,
                    Optional.empty(),
                    meter);
        Optional<Team> team = candidate.flatMap(each -> staff(each, meter));
        if (team.isPresent()) {
          rota = candidate.get();
          return team;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Team> staff(Rota candidate, Meter meter) {
    return meter.search(
        meter.generous(STAFFING_EFFORT), limited -> Staffing.find(post, candidate, limited));
  }
}
