import * as vscode from "vscode";
import { Preview } from "./preview";
import { isModel, type Server } from "./server";

const VIEW_TYPE = "dtn.preview";
const CONTENT_OPTIONS = { enableScripts: true, localResourceRoots: [] };

/** The one panel beside the text. It previews the model that was last in the active editor. */
export class PreviewPanel implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable[];
  private panel: vscode.WebviewPanel | undefined;
  private preview: Preview | undefined;

  constructor(private readonly server: Server) {
    this.subscriptions = [
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        this.follow(editor);
      }),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel) => {
          this.adopt(panel);
          this.follow(vscode.window.visibleTextEditors.find(({ document }) => isModel(document)));
          return Promise.resolve();
        },
      }),
    ];
  }

  /** The model shown, while the panel has the focus. */
  get focusedModel(): vscode.Uri | undefined {
    return this.panel?.active ? this.preview?.model : undefined;
  }

  open(model: vscode.Uri): Preview {
    const panel = this.panel ?? this.create();
    if (!panel.visible) {
      panel.reveal(vscode.ViewColumn.Beside, true);
    }
    return this.show(panel, model);
  }

  dispose(): void {
    this.preview?.dispose();
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      VIEW_TYPE,
      "Preview",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableFindWidget: true, retainContextWhenHidden: true },
    );
    this.adopt(panel);
    return panel;
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    panel.webview.options = CONTENT_OPTIONS;
    panel.onDidDispose(() => {
      this.preview?.dispose();
      this.preview = undefined;
      this.panel = undefined;
    });
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (this.panel && editor && isModel(editor.document)) {
      this.show(this.panel, editor.document.uri);
    }
  }

  private show(panel: vscode.WebviewPanel, model: vscode.Uri): Preview {
    if (this.preview?.model.toString() !== model.toString()) {
      this.preview?.dispose();
      this.preview = new Preview(this.server, panel, model);
    }
    return this.preview;
  }
}
