package org.dtn.report.page;

import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.model.Network;
import org.dtn.report.automaton.AutomatonView;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.Words;

/** The model's name, its size, and whether it is plain or extended. */
final class Header {
  private Header() {}

  static Tag of(Network network, String fileName) {
    List<String> facts = new ArrayList<>(List.of(fileName));
    if (network.hasNamedRoles()) {
      facts.add(Words.count(network.roles().size(), "role"));
    }
    facts.add(Words.count(network.declaredLocations().size(), "location"));
    facts.add(Words.count(AutomatonView.writtenEdges(network), "edge"));
    facts.add(
        Words.count(
            network.roles().stream().mapToInt(role -> role.clocks().size()).sum(), "clock"));
    int variables = network.roles().stream().mapToInt(role -> role.variables().size()).sum();
    if (variables > 0) {
      facts.add(Words.count(variables, "variable"));
    }
    if (!network.channels().isEmpty()) {
      facts.add(Words.count(network.channels().size(), "channel"));
    }
    return Tag.of("header")
        .add(
            Tag.of("h1").text(network.name()),
            Tag.of("p", "muted").text(String.join(" · ", facts)),
            Html.prose("p", kind(network)).addClass("muted kind"));
  }

  private static String kind(Network network) {
    if (network.isPlain()) {
      return "A plain network: a further process never takes behaviour away.";
    }

    return "An extended network, with "
        + network.extensionsInWords('`')
        + (network.hasFixedSize()
            ? ". It has one size only."
            : ": a verdict for all sizes may be unknown.");
  }
}
