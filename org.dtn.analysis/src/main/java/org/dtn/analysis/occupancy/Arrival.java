package org.dtn.analysis.occupancy;

import java.util.List;
import org.dtn.analysis.product.Node;
import org.dtn.analysis.zone.Constraint;

/** A node that shows a target in some slots, and the constraints under which it does. */
public record Arrival(Node node, List<Constraint> guard, long lastSlot) {}
