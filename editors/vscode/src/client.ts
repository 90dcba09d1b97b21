import { CloseAction, type ErrorHandler, LanguageClient } from "vscode-languageclient/node";

/** Restarts a server that dies, but not one that never came up: that would only repeat the error. */
export class Client extends LanguageClient {
  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const standard = super.createDefaultErrorHandler(maxRestartCount);
    return {
      error: (error, message, count) => standard.error(error, message, count),
      closed: () =>
        this.initializeResult
          ? standard.closed()
          : { action: CloseAction.DoNotRestart, handled: true },
    };
  }
}
