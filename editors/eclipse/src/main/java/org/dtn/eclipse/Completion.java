package org.dtn.eclipse;

import java.util.Objects;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.swt.graphics.Point;

/** Replaces what has been typed since an offset, and stays on offer while that still fits. */
final class Completion extends Proposal implements ICompletionProposalExtension2 {
  private final String filter;
  private final int start;
  private final String replacement;

  Completion(CompletionItem item, int start, String replacement) {
    super(item.getDetail() == null ? item.getLabel() : item.getLabel() + " - " + item.getDetail());
    this.filter = Objects.requireNonNullElse(item.getFilterText(), item.getLabel());
    this.start = start;
    this.replacement = replacement;
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    try {
      return offset >= start
          && filter.regionMatches(true, 0, document.get(start, offset - start), 0, offset - start);
    } catch (BadLocationException deletedMeanwhile) {
      return false;
    }
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    replace(viewer.getDocument(), offset - start);
  }

  @Override
  public void apply(IDocument document) {
    replace(document, 0);
  }

  private void replace(IDocument document, int typed) {
    try {
      document.replace(start, typed, replacement);
    } catch (BadLocationException e) {
      DtnPlugin.tell("The completion does not fit the text.", e);
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(start + replacement.length(), 0);
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
