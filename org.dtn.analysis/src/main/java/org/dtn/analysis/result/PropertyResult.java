package org.dtn.analysis.result;

import java.util.Optional;
import org.dtn.analysis.model.Property;

/**
 * The answer to one property.
 *
 * @param reason one line on what the verdict rests on, or on why it is unknown
 * @param witness present exactly when the verdict claims a run
 */
public record PropertyResult(
    Property property, Verdict verdict, Basis basis, String reason, Optional<Witness> witness) {}
