package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.text.Lines;

/** Makes the fixes that add a declaration. */
final class NewDeclarations {
  private NewDeclarations() {}

  /** Adds a line after the last declaration of a kind, or else after the network's name. */
  static Fix after(
      Model model, Class<? extends Declaration> kind, Lines lines, String title, String text) {
    int offset = model.getNameEnd();
    for (Declaration declaration : model.getDeclarations()) {
      if (kind.isInstance(declaration)) {
        offset = declaration.getEnd();
      }
    }
    int line = lines.line(offset);
    String rest = lines.text(line).substring(offset - lines.start(line)).strip();
    if (rest.isEmpty() || rest.startsWith("//")) {
      offset = lines.end(line);
    }
    return Fix.of(title, offset, offset, lines.terminator() + text);
  }
}
