package org.dtn.eclipse;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Translates between the protocol's lines and columns and a document's offsets. */
final class Places {
  private Places() {}

  static Position position(IDocument document, int offset) {
    try {
      int line = document.getLineOfOffset(offset);
      return new Position(line, offset - document.getLineOffset(line));
    } catch (BadLocationException pastTheEnd) {
      return position(document, document.getLength());
    }
  }

  /**
   * As the protocol demands, a position past the end of a line or of the text stands for that end.
   */
  static int offset(IDocument document, Position position) {
    try {
      IRegion line = document.getLineInformation(position.getLine());
      return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
    } catch (BadLocationException pastTheEnd) {
      return document.getLength();
    }
  }

  static IRegion region(IDocument document, Range range) {
    int start = offset(document, range.getStart());
    return new Region(start, offset(document, range.getEnd()) - start);
  }

  /** The letters and digits around an offset; empty if there are none. */
  static IRegion word(String text, int offset) {
    int start = Math.min(offset, text.length());
    int end = start;
    while (start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }
}
