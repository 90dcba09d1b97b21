package org.dtn.analysis.result;

import java.util.List;
import java.util.Optional;

/**
 * One value for each location, by its index.
 *
 * @param limitation why some of the values are not exact
 */
public record PerLocation<T>(List<T> values, Optional<String> limitation) {
  public PerLocation {
    values = List.copyOf(values);
  }

  public T get(int location) {
    return values.get(location);
  }
}
