// What the server adds to LSP; see docs/language-server.md.
import { NotificationType, RequestType } from "vscode-languageclient/node";

export const ServerCommand = {
  computeCutoff: "dtn.computeCutoff",
  showFloodingRun: "dtn.showFloodingRun",
  showRun: "dtn.showRun",
  openSummary: "dtn.openSummary",
  writeReport: "dtn.writeReport",
  runLonger: "dtn.runLonger",
  stopAnalysis: "dtn.stopAnalysis",
} as const;

export interface CommandResult {
  message: string;
  text?: string;
  uri?: string;
  run?: string;
}

export interface Page {
  html?: string;
  message?: string;
  version: number;
  complete: boolean;
}

export interface Status {
  uri: string;
  version: number;
  state: "invalid" | "running" | "done" | "stopped";
}

export const PreviewRequest = new RequestType<{ uri: string }, Page, void>("dtn/preview");
export const StatusNotification = new NotificationType<Status>("dtn/status");
