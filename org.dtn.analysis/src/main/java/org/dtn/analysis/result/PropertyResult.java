package org.dtn.analysis.result;

import java.util.Optional;
import org.dtn.analysis.model.Property;

/**
 * The answer to one property.
 *
 * @param reason one line on what the verdict rests on, or on why it is unknown
 * @param witness present when the verdict claims a run, or when it shows that a deadline fails
 * @param deadline present exactly for {@code within ?}
 */
public record PropertyResult(
    Property property,
    PropertyVerdict verdict,
    Basis basis,
    String reason,
    Optional<Witness> witness,
    Optional<Deadline> deadline) {
  /** The answer to a property that does not end in {@code within ?}. */
  public PropertyResult(
      Property property,
      PropertyVerdict verdict,
      Basis basis,
      String reason,
      Optional<Witness> witness) {
    this(property, verdict, basis, reason, witness, Optional.empty());
  }

  public static PropertyResult unknown(Property property, String reason) {
    return new PropertyResult(
        property, PropertyVerdict.UNKNOWN, Basis.NONE, reason, Optional.empty());
  }
}
