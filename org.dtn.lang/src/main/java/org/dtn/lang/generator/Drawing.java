package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.lang.generator.Placement.Point;
import org.dtn.lang.generator.Placement.Route;

/** Completes a placement for an encoded automaton, or makes a plain one in rows. */
final class Drawing {
  static final int LINE_HEIGHT = 17;

  private static final int COLUMN_WIDTH = 320;
  private static final int ROW_HEIGHT = 220;
  private static final int BOW = 40;

  private final List<Point> locations;
  private final List<Route> routes;
  private final Point start;
  private final Map<List<Integer>, Integer> drawnBetween = new HashMap<>();

  Drawing(Network network, Optional<Placement> placement) {
    locations = placement.map(Placement::locations).orElseGet(() -> inRows(network));
    routes = placement.map(Placement::edges).orElse(List.of());
    int top = locations.stream().mapToInt(Point::y).min().orElse(0);
    start = new Point(locations.get(network.initial().get(0)).x(), top - ROW_HEIGHT / 2);
  }

  Point centre(int location) {
    return location == Transition.START ? start : locations.get(location);
  }

  /** Ask once for each transition: those between the same two locations fan out. */
  Route route(Transition transition) {
    if (transition.edge() >= 0 && transition.edge() < routes.size()) {
      Route given = routes.get(transition.edge());
      int shift = transition.alternative() * LINE_HEIGHT;
      List<Point> bends =
          given.bends().isEmpty() && shift > 0 ? List.of(given.label()) : given.bends();
      return new Route(
          bends.stream().map(bend -> bend.moved(shift, shift)).toList(),
          given.label().moved(0, 3 * shift));
    }
    int rank =
        drawnBetween.merge(List.of(transition.source(), transition.target()), 1, Integer::sum);
    Point from = centre(transition.source());
    Point to = centre(transition.target());
    if (from.equals(to)) {
      Point corner = from.moved(-BOW * (rank + 1), BOW * rank);
      return new Route(List.of(from.moved(-BOW * (rank + 1), 0), corner), corner);
    }
    double bow = BOW * rank / Math.hypot(to.x() - from.x(), to.y() - from.y());
    Point bend =
        new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2)
            .moved((int) (bow * (to.y() - from.y())), (int) (bow * (from.x() - to.x())));
    return new Route(List.of(bend), bend.moved(4, 3 * LINE_HEIGHT * (rank - 2)));
  }

  /** One row for each distance from the initial locations, and a last one for the rest. */
  private static List<Point> inRows(Network network) {
    Map<Integer, List<Edge>> leaving =
        network.edges().stream().collect(Collectors.groupingBy(Edge::source));
    Point[] points = new Point[network.locations().size()];
    Set<Integer> met = new HashSet<>(network.initial());
    int y = 0;
    for (List<Integer> row = network.initial(); !row.isEmpty(); y += ROW_HEIGHT) {
      List<Integer> next = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        points[row.get(column)] = new Point(column * COLUMN_WIDTH, y);
        for (Edge edge : leaving.getOrDefault(row.get(column), List.of())) {
          if (met.add(edge.target())) {
            next.add(edge.target());
          }
        }
      }
      row = next;
    }
    int column = 0;
    for (int location = 0; location < points.length; location++) {
      if (points[location] == null) {
        points[location] = new Point(column++ * COLUMN_WIDTH, y);
      }
    }
    return List.of(points);
  }
}
