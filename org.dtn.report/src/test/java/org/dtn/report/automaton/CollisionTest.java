package org.dtn.report.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Relation;
import org.dtn.report.Pictures;
import org.dtn.report.Sketch;
import org.dtn.report.Svg;
import org.dtn.report.results.ModelResults;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** On random automata, with loops and parallel edges, nothing is drawn over a label. */
class CollisionTest {

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void labelsStayClearOfEachOtherAndOfLocationsAndEdges(int seed) {
    Network network = randomNetwork(new Random(7919L * seed));
    Svg svg = new Svg(Pictures.automaton(ModelResults.of(network)));
    svg.assertLegible();
    List<Element> edges = svg.all("g", "edge");
    assertEquals(network.edges().size(), edges.size());
    List<Rectangle2D> bodies = new ArrayList<>();
    for (Element location : svg.all("g", "location")) {
      Rectangle2D body = Svg.bounds(Svg.within(location, "rect", "body").get(0));
      Svg.within(location, "text").forEach(text -> assertTrue(body.contains(Svg.bounds(text))));
      assertTrue(bodies.stream().noneMatch(body::intersects));
      bodies.add(body);
    }
    for (Element edge : edges) {
      for (Element text : Svg.within(edge, "text")) {
        Rectangle2D label = Svg.bounds(text);
        assertTrue(bodies.stream().noneMatch(label::intersects), text.getTextContent());
        boolean crossed =
            edges.stream()
                .filter(other -> other != edge)
                .flatMap(other -> Svg.segments(Svg.within(other, "path", "shaft").get(0)).stream())
                .anyMatch(label::intersectsLine);
        assertFalse(crossed, "an edge crosses " + text.getTextContent());
      }
    }
  }

  private static Network randomNetwork(Random random) {
    Sketch sketch = new Sketch("Random", "x", "sinceTheLastBeacon");
    int size = random.nextInt(20) == 0 ? 40 : 1 + random.nextInt(9);
    for (int index = 0; index < size; index++) {
      String stem =
          List.of("q", "Zündung", "待機中の状態", "aLocationWithAnUncommonlyLongNameThatGoesOnAndOn")
              .get(random.nextInt(4));
      sketch.location(stem + index, comparisons(random, 2));
    }
    for (int left = random.nextInt(3 * size + 3); left > 0; left--) {
      sketch.edge(
          random.nextInt(size),
          random.nextInt(size),
          comparisons(random, 4),
          random.nextInt(3) == 0 ? sketch.in(random.nextInt(size)) : Condition.TRUE,
          random.ints(random.nextInt(3), 0, 2).boxed().toArray(Integer[]::new));
    }
    return sketch.build();
  }

  private static Condition comparisons(Random random, int most) {
    return Condition.and(
        random
            .ints(random.nextInt(most + 1), 0, 2)
            .mapToObj(
                clock -> Condition.compare(Clock.of(clock), Relation.LE, random.nextInt(2000)))
            .toList());
  }
}
