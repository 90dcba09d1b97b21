package org.dtn.lang.ide.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** What the client said that it can do. Every part of its answer is optional. */
public final class ClientFeatures {
  private final JsonElement capabilities;
  private final JsonObject options;

  ClientFeatures(InitializeParams params) {
    capabilities = new MessageJsonHandler(Map.of()).getGson().toJsonTree(params.getCapabilities());
    options =
        params.getInitializationOptions() instanceof JsonObject given ? given : new JsonObject();
  }

  public boolean readsMarkdown() {
    return lists(capability("textDocument.hover.contentFormat"), MarkupKind.MARKDOWN);
  }

  public boolean expandsSnippets() {
    return has("textDocument.completion.completionItem.snippetSupport");
  }

  public boolean nestsSymbols() {
    return has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
  }

  public boolean preparesRename() {
    return has("textDocument.rename.prepareSupport");
  }

  public boolean fadesUnnecessaryCode() {
    return capability("textDocument.publishDiagnostics.tagSupport") != null;
  }

  /** Whether the client has taken over showing the result of this command. */
  public boolean shows(String command) {
    return lists(options.get("clientShows"), command);
  }

  boolean wantsStatus() {
    return new JsonPrimitive(true).equals(options.get("status"));
  }

  boolean has(String path) {
    return new JsonPrimitive(true).equals(capability(path));
  }

  private JsonElement capability(String path) {
    JsonElement element = capabilities;
    for (String name : path.split("\\.")) {
      element = element instanceof JsonObject parent ? parent.get(name) : null;
    }
    return element;
  }

  private static boolean lists(JsonElement list, String value) {
    return list instanceof JsonArray array && array.contains(new JsonPrimitive(value));
  }
}
