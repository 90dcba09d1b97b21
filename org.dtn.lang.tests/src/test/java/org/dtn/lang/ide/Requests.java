package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Sends every request that reads a document. An error in the server fails the test. */
final class Requests {
  private Requests() {}

  static void askAll(OpenFile file, Position position) {
    TextDocumentService service = file.service;
    Range near = new Range(position, new Position(position.getLine() + 1, 0));
    List<Future<?>> answers =
        List.of(
            service.hover(new HoverParams(file.id, position)),
            service.completion(new CompletionParams(file.id, position)),
            service.definition(new DefinitionParams(file.id, position)),
            service.references(new ReferenceParams(file.id, position, new ReferenceContext(true))),
            service.prepareRename(new PrepareRenameParams(file.id, position)),
            service.codeAction(
                new CodeActionParams(file.id, near, new CodeActionContext(List.of()))),
            service.codeLens(new CodeLensParams(file.id)),
            service.inlayHint(new InlayHintParams(file.id, near)),
            service.foldingRange(new FoldingRangeRequestParams(file.id)),
            service.semanticTokensFull(new SemanticTokensParams(file.id)),
            service.formatting(
                new DocumentFormattingParams(file.id, new FormattingOptions(2, true))));
    answers.forEach(Editor::await);
    Editor.await(service.documentSymbol(new DocumentSymbolParams(file.id)))
        .forEach(symbol -> check(symbol.getRight()));
  }

  /** VS Code drops the whole outline over one symbol that breaks these rules. */
  private static void check(DocumentSymbol symbol) {
    assertFalse(symbol.getName().isBlank());
    assertTrue(
        org.eclipse.lsp4j.util.Ranges.containsRange(symbol.getRange(), symbol.getSelectionRange()),
        symbol::toString);
    symbol.getChildren().forEach(Requests::check);
  }
}
