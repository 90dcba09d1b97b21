package org.dtn.lang.formatting;

import java.util.BitSet;
import java.util.Iterator;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Negative;
import org.dtn.lang.dtn.Range;
import org.eclipse.emf.ecore.EObject;

/** What the formatter needs to know of the structure of a model, by offset. */
final class Roles {
  private final BitSet insideDeclaration = new BitSet();
  private final BitSet insideRange = new BitSet();
  private final BitSet signs = new BitSet();

  Roles(Model model) {
    insideDeclaration.set(model.getStart() + 1, model.getNameEnd());
    for (Iterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (element instanceof Loop loop) {
        insideDeclaration.set(loop.getStart() + 1, loop.getRange().getEnd());
      } else if (element instanceof Declaration declaration) {
        insideDeclaration.set(declaration.getStart() + 1, declaration.getEnd());
      } else if (element instanceof Range range) {
        insideRange.set(range.getStart() + 1, range.getEnd());
      } else if (element instanceof Negative negative) {
        signs.set(negative.getStart());
      }
    }
  }

  /** Whether an offset lies past the start of a declaration, an edge or the head of a loop. */
  boolean isInsideDeclaration(int offset) {
    return insideDeclaration.get(offset);
  }

  /** Whether an offset lies past the start of a range, which is written without spaces. */
  boolean isInsideRange(int offset) {
    return insideRange.get(offset);
  }

  /** Whether a unary minus stands at an offset. */
  boolean isSign(int offset) {
    return signs.get(offset);
  }
}
