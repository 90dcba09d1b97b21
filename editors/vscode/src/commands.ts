import { readFile } from "node:fs/promises";
import * as vscode from "vscode";
import type { PreviewPanel } from "./previewPanel";
import { ServerCommand } from "./protocol";
import { isModel, type Server } from "./server";

/** The commands of the palette and the menus. Those of lenses and code actions are the server's. */
export function registerCommands(
  home: vscode.Uri,
  server: Server,
  panel: PreviewPanel,
): vscode.Disposable[] {
  const onModel = (action: (model: vscode.Uri) => unknown) => (clicked?: unknown) => {
    const model = clicked instanceof vscode.Uri ? clicked : (panel.focusedModel ?? activeModel());
    return model ? action(model) : vscode.window.showInformationMessage("Open a .dtn file first.");
  };
  const onServer = (command: string) => onModel((model) => server.run(command, model));

  return Object.entries({
    newModel: () => newModel(home),
    openPreview: onModel((model) => {
      panel.open(model);
    }),
    computeCutoff: onServer(ServerCommand.computeCutoff),
    showFloodingRun: onServer(ServerCommand.showFloodingRun),
    openSummary: onServer(ServerCommand.openSummary),
    runLonger: onServer(ServerCommand.runLonger),
    stopAnalysis: onServer(ServerCommand.stopAnalysis),
    saveReport: onModel((model) => saveReport(server, model)),
    restartServer: () => {
      server.restart();
    },
  }).map(([name, action]) => vscode.commands.registerCommand(`dtn.editor.${name}`, action));
}

function activeModel(): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && isModel(document) ? document.uri : undefined;
}

async function newModel(home: vscode.Uri): Promise<void> {
  const template = vscode.Uri.joinPath(home, "language", "new-model.dtn");
  const content = await readFile(template.fsPath, "utf8");
  const document = await vscode.workspace.openTextDocument({ language: "dtn", content });
  await vscode.window.showTextDocument(document);
}

async function saveReport(server: Server, model: vscode.Uri): Promise<void> {
  const beside = model.with({ path: `${model.path.replace(/\.dtn$/, "")}.html` });
  const report = await vscode.window.showSaveDialog({
    defaultUri: model.scheme === "file" ? beside : undefined,
    filters: { HTML: ["html"] },
  });
  if (report) {
    await server.run(ServerCommand.writeReport, model, report.toString());
  }
}
