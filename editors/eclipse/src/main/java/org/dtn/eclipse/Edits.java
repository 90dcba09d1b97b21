package org.dtn.eclipse;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the server's edits, as one step to undo. */
final class Edits {
  private Edits() {}

  /** A model stands alone, so all of the edit is for this document. */
  static void apply(IDocument document, WorkspaceEdit edit) {
    apply(document, edit.getChanges().values().stream().flatMap(List::stream).toList());
  }

  static void apply(IDocument document, List<? extends TextEdit> edits) {
    var all = new MultiTextEdit();
    for (TextEdit edit : edits) {
      IRegion region = Places.region(document, edit.getRange());
      all.addChild(new ReplaceEdit(region.getOffset(), region.getLength(), edit.getNewText()));
    }
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      new RewriteSessionEditProcessor(document, all, org.eclipse.text.edits.TextEdit.NONE)
          .performEdits();
    } catch (BadLocationException e) {
      DtnPlugin.tell("The language server's edit does not fit the text.", e);
    } finally {
      undo.endCompoundChange();
    }
  }
}
