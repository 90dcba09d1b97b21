/** Present only where the page runs in an editor's web view. */
declare const acquireVsCodeApi: (() => Host) | undefined;
