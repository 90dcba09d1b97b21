package org.dtn.lang.ide;

import java.util.List;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.feature.Highlighting;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;

/** What the server offers. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities of(ClientFeatures client) {
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    offered.setTextDocumentSync(sync);
    offered.setCodeActionProvider(true);
    offered.setCodeLensProvider(new CodeLensOptions(false));
    offered.setInlayHintProvider(true);
    offered.setHoverProvider(true);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    if (client.preparesRename()) {
      offered.setRenameProvider(new RenameOptions(true));
    } else {
      offered.setRenameProvider(true);
    }
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Highlighting.legend(), true, true));
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(DtnCommand.ids()));
    return offered;
  }
}
