package org.dtn.analysis;

import java.util.stream.IntStream;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.lang.ModelLoader;

/** Models for the tests of the analysis, which itself cannot read text. */
final class Texts {
  private Texts() {}

  static Analysis analysis(String text) {
    return Analysis.of(ModelLoader.load("network Test\n" + text).network().orElseThrow());
  }

  static PropertyResult checkFirst(String text) {
    Analysis analysis = analysis(text);
    return analysis.check(analysis.network().properties().get(0), Budget.unlimited());
  }

  static int location(Analysis analysis, String name) {
    Network network = analysis.network();
    return IntStream.range(0, network.locations().size())
        .filter(index -> network.locationName(index).equals(name))
        .findFirst()
        .orElseThrow();
  }

  static String gossip(int ticks, int unit) {
    return """
        const K = %d const U = %d
        clock x
        location high[0..K-1] invariant x <= 2 * U
        location low[0..K-1] invariant x <= 4 * U
        location highSync, lowSync
        initial high[0]
        for i in 0..K-1 {
          high[i] -> high[(i + 1) %% K] when x == 2 * U reset x
          high[i] -> low[(i + 1) %% K] when x != 2 * U sees high[*] reset x
          low[i] -> low[(i + 1) %% K] when x >= U reset x
          highSync -> high[i] sees high[i] reset x
          lowSync -> high[i] sees high[i] reset x
        }
        high[0] -> highSync highSync -> high[0]
        low[0] -> lowSync lowSync -> low[0]
        """
        .formatted(ticks, unit);
  }

  static String beacon(int unit) {
    return """
        const U = %d
        clock x
        location warm invariant x <= 7 * U
        location off invariant x <= 3 * U
        location on invariant x < 4 * U + 1
        location rest invariant x <= 5 * U
        location client, served
        initial warm, client
        warm -> off when x == 7 * U reset x
        off -> on when x == 3 * U
        on -> rest when x >= 4 * U
        rest -> off when x == 5 * U reset x
        client -> served when x >= 20 * U sees on
        """
        .formatted(unit);
  }
}
