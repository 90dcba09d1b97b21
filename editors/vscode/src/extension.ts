import * as vscode from "vscode";
import { registerCommands } from "./commands";
import { PreviewPanel } from "./previewPanel";
import { presentResults } from "./results";
import { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.extensionUri);
  const panel = new PreviewPanel(server);
  presentResults(server, panel);
  context.subscriptions.push(
    panel,
    ...registerCommands(context.extensionUri, server, panel),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("dtn.java")) {
        server.restart();
      } else if (change.affectsConfiguration("dtn.analysis")) {
        void server.sendSettings();
      }
    }),
  );
  server.restart();
  running = server;
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
