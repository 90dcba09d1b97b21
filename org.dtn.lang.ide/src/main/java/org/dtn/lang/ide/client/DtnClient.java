package org.dtn.lang.ide.client;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** An LSP client, and the one notification that we add. */
public interface DtnClient extends LanguageClient {
  @JsonNotification("dtn/status")
  void status(Status status);
}
