package org.dtn.eclipse;

import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.Platform;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** What the server may ask of the workbench. */
final class Client implements LanguageClient {
  private final Server server;

  Client(Server server) {
    this.server = server;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    for (Model model : server.models()) {
      if (model.hasUri(params.getUri()) && params.getVersion() != null) {
        model.showDiagnostics(params.getVersion(), params.getDiagnostics());
      }
    }
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    server.models().forEach(Model::refreshMinings);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    return refreshCodeLenses();
  }

  @Override
  public void showMessage(MessageParams params) {
    ResultsView.show(params.getMessage(), "");
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    ResultsView.show(params.getMessage(), "");
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams params) {
    if (params.getType() == MessageType.Error) {
      Platform.getLog(Client.class).error(params.getMessage());
    }
  }

  @Override
  public void telemetryEvent(Object event) {}
}
