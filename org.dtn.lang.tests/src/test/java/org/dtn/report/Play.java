package org.dtn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.run.Semantics;
import org.dtn.lang.ModelLoader;

/** Plays a model by hand, so that what is told of a run does not depend on which one is found. */
final class Play {
  private final Network network;
  private final Semantics semantics;
  private final List<Integer> initial;
  private final Configuration now;
  private final List<Run.Step> steps = new ArrayList<>();
  private Optional<Run.Loop> loop = Optional.empty();

  /** With one process of each of these roles. */
  Play(String model, Integer... roles) {
    network = ModelLoader.load(model).network().orElseThrow();
    semantics = new Semantics(network);
    initial =
        Stream.of(roles)
            .map(
                role ->
                    network.initial().stream()
                        .filter(each -> network.locations().get(each).role() == role)
                        .findFirst()
                        .orElseThrow())
            .toList();
    now = Configuration.startingIn(network, initial);
  }

  Network network() {
    return network;
  }

  /** Takes the first enabled edge to a location. All who can receive do, but those who miss. */
  Play take(long time, int process, String target, Integer... missing) {
    now.waitUntil(Rational.of(time));
    Edge edge =
        semantics.edgesFrom(now.location(process)).stream()
            .filter(each -> semantics.isEnabled(now, process, each))
            .map(network.edges()::get)
            .filter(each -> !each.action().receives())
            .filter(each -> network.locations().get(each.target()).name().equals(target))
            .findFirst()
            .orElseThrow();
    int channel = edge.action().channel();
    List<Run.Receiver> receivers = new ArrayList<>();
    semantics
        .receivers(now, process, channel)
        .forEach(
            (other, edges) -> {
              Edge taken = network.edges().get(edges.get(0));
              if (!Set.of(missing).contains(other)) {
                receivers.add(
                    new Run.Receiver(other, taken.source(), taken.target(), taken.resets()));
              }
            });
    Run.Step step =
        new Run.Step(
            now.time(), process, edge.source(), edge.target(), edge.resets(), channel, receivers);
    steps.add(step);
    now.apply(step);
    return this;
  }

  Play loop() {
    loop = Optional.of(new Run.Loop(steps.size(), now.time(), true));
    return this;
  }

  Play waitUntil(long time) {
    now.waitUntil(Rational.of(time));
    return this;
  }

  /** The run as evidence on a property, which it decides after this many steps, at this time. */
  PropertyResult result(
      String name, PropertyVerdict verdict, int decided, long time, Optional<Deadline> deadline) {
    Property property =
        network.properties().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    Witness witness =
        new Witness(new Run(initial, steps, now.time(), loop), decided, Rational.of(time));
    return new PropertyResult(
        property,
        verdict,
        Basis.CONCRETE_NETWORK,
        deadline.map(Deadline::text).orElse(""),
        Optional.of(witness),
        deadline);
  }
}
