package org.dtn.lang.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Named;

/** A diagnostic in the making, between two offsets. */
public record Problem(Code code, String message, int start, int end, List<Fix> fixes) {
  public static Problem between(int start, int end, Code code, String message) {
    return new Problem(code, message, start, end, List.of());
  }

  public static Problem at(Element element, Code code, String message) {
    return between(element.getStart(), element.getEnd(), code, message);
  }

  public static Problem atName(Named named, Code code, String message) {
    return between(named.getNameStart(), named.getNameEnd(), code, message);
  }

  public Problem with(Fix fix) {
    List<Fix> more = new ArrayList<>(fixes);
    more.add(fix);
    return new Problem(code, message, start, end, more);
  }

  /** Offers to replace the very text that the problem marks. */
  public Problem replaceBy(String text) {
    return with(Fix.replace(start, end, text));
  }
}
