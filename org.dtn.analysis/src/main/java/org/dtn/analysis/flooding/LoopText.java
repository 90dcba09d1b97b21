package org.dtn.analysis.flooding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.product.Move;
import org.dtn.analysis.timing.Plan;
import org.dtn.analysis.witness.Team;

/** Says in words how a team keeps its location occupied. */
final class LoopText {
  private static final int MOST_NAMED = 12;

  private LoopText() {}

  static String of(Network network, int location, Team team) {
    Plan plan = team.plan();
    List<Move> moves = plan.path().moves();
    List<Move> round =
        moves.subList(
            plan.loopStart(),
            plan.path().isInfinite() ? moves.size() : plan.roundEnds().get(1) + 1);
    Set<String> loops = new LinkedHashSet<>();
    for (int member = 0; member < team.width(); member++) {
      int process = member;
      List<Integer> visited =
          new ArrayList<>(
              round.stream()
                  .filter(move -> move.process() == process)
                  .map(move -> move.arc().source())
                  .toList());
      if (!visited.isEmpty()) {
        Collections.rotate(visited, -Math.max(0, visited.indexOf(location)));
        visited.add(visited.get(0));
        loops.add(chain(network, visited));
      }
    }
    String who =
        team.width() == 1 ? "One process repeats " : team.width() + " processes take turns on ";
    String pace =
        plan.period()
            .map(period -> "; a round takes " + period)
            .orElse("; strict bounds shift each round a little");
    return who + String.join(" and ", loops) + pace + ".";
  }

  private static String chain(Network network, List<Integer> locations) {
    List<String> names = new ArrayList<>(locations.stream().map(network::locationName).toList());
    if (names.size() > MOST_NAMED) {
      List<String> middle = names.subList(MOST_NAMED / 2, names.size() - MOST_NAMED / 2 + 2);
      String count = "(" + middle.size() + " more)";
      middle.clear();
      middle.add(count);
    }
    return String.join(" -> ", names);
  }
}
