package org.dtn.analysis.check;

import java.util.Optional;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;

/**
 * Whether the run that a question asks for exists. With basis {@code NONE} that is unknown.
 *
 * @param grounds a clause on what the answer rests on, or on why there is none
 */
public record Answer(Optional<Witness> witness, Basis basis, String grounds) {
  static Answer noRun(Basis basis, String grounds) {
    return new Answer(Optional.empty(), basis, grounds);
  }

  public static Answer unknown(String why) {
    return new Answer(Optional.empty(), Basis.NONE, why);
  }

  static Answer shownBy(Question question, Witness witness, Basis basis) {
    return new Answer(Optional.of(witness), basis, new Reasons(question).shownBy(witness));
  }

  public boolean isKnown() {
    return basis != Basis.NONE;
  }

  public PropertyResult toResult(Property property) {
    PropertyVerdict verdict =
        witness.isPresent() == property.isExistential()
            ? PropertyVerdict.HOLDS
            : PropertyVerdict.VIOLATED;
    return new PropertyResult(
        property, isKnown() ? verdict : PropertyVerdict.UNKNOWN, basis, grounds, witness);
  }
}
