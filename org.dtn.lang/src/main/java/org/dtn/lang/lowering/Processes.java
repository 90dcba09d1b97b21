package org.dtn.lang.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.Reference;

/** Numbers the observed processes of a property. */
final class Processes {
  /** Outside properties, everything belongs to process 0. */
  static final Processes SELF = new Processes(List.of());

  private final Map<Observed, Integer> numbers = new HashMap<>();

  Processes(List<Observed> observed) {
    observed.forEach(process -> numbers.put(process, numbers.size()));
  }

  int of(Reference reference) {
    return reference.getQualifier() == null
        ? 0
        : numbers.get(reference.getQualifier().getProcess());
  }
}
