package org.dtn.report.automaton;

import java.util.List;
import java.util.Optional;
import org.dtn.report.svg.Box;
import org.dtn.report.svg.Point;

/**
 * Where the parts of a diagram go.
 *
 * @param nodes by the index of the node
 * @param routes by the index of the arc
 * @param entries the arrows into the initial nodes
 */
record Layout(
    double width, double height, List<Box> nodes, List<Route> routes, List<List<Point>> entries) {

  /** The points of an arc from its source to its target, and its label if it has one. */
  record Route(List<Point> points, Optional<Box> label) {}
}
