import { CloseAction, type ErrorHandler, LanguageClient } from "vscode-languageclient/node";

/** Leaves a server that never came up to our one message: no retries, and no other pop-ups. */
export class Client extends LanguageClient {
  async connect(): Promise<void> {
    await this.start();
    // The library reports success when the process ends while it waits for the first answer.
    if (!this.isRunning()) {
      throw new Error("The server ended before it answered.");
    }
  }

  override error(message: string, data?: unknown, notify: boolean | "force" = true): void {
    super.error(message, data, this.initializeResult ? notify : false);
  }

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
