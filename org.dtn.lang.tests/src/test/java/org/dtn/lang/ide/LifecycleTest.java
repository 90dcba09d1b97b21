package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;

/** Each of these needs a server of its own. */
class LifecycleTest {
  private static final String PLAIN = "{\"capabilities\": {}}";

  /** Stands in for an editor's process. */
  static final class Idle {
    public static void main(String[] arguments) throws IOException {
      System.in.read();
    }
  }

  @Test
  void resultsReachAClientThatDeclaresNothing() {
    try (Editor editor = new Editor(PLAIN)) {
      OpenFile file = editor.open("untitled:1", Models.LAMP);
      Diagnostic unreachable =
          file.awaitDiagnostic(each -> each.getCode().getLeft().equals("unreachable-location"));
      assertEquals(DiagnosticSeverity.Information, unreachable.getSeverity());
      file.run("dtn.writeReport");
      assertTrue(file.hover("sees |lit").contains("The lamp is *on*.\n\nlit: earliest t ≥ 3"));
      assertTrue(
          file.completions(file.at("|off -> lit")).stream()
              .allMatch(item -> item.getInsertTextFormat() == null));
      assertEquals(
          "Lamp",
          Editor.await(file.service.documentSymbol(new DocumentSymbolParams(file.id)))
              .get(0)
              .getLeft()
              .getName());

      file.run("dtn.showRun", "dark");
      String message =
          editor.inbox.await(file.mark(), MessageParams.class, any -> true).getMessage();
      Path run = Path.of(message.substring(message.lastIndexOf(" See ") + " See ".length()));
      assertTrue(Editor.read(run.toUri().toString()).contains("seen"));
      assertEquals(
          Set.of(PublishDiagnosticsParams.class, MessageParams.class),
          editor.inbox.since(0, Object.class).stream()
              .map(Object::getClass)
              .collect(Collectors.toSet()));

      Editor.await(editor.server.shutdown());
      editor.server.exit();
      assertEquals(0, editor.exitCode());
      assertFalse(Files.exists(run.getParent()));
      assertEquals("", editor.errors());
    }
  }

  @Test
  void malformedMessagesGetALineEachAndAnExitWithoutShutdownFails() throws IOException {
    try (Editor editor = new Editor(PLAIN)) {
      editor
          .process
          .getOutputStream()
          .write("Content-Length: 5\r\n\r\n{oops".getBytes(StandardCharsets.UTF_8));
      assertThrows(
          ResponseErrorException.class,
          () -> Editor.await(editor.server.getTextDocumentService().hover(new HoverParams())));
      assertEquals(List.of(), editor.open("network N location a initial a").firstDiagnostics());
      assertTrue(editor.errors().matches("(dtn: .*\\R){2}"), editor::errors);
      editor.server.exit();
      assertEquals(1, editor.exitCode());
    }
  }

  @Test
  void theServerEndsAmidAnAnalysisWhenItsPipesClose() throws IOException {
    try (Editor editor = new Editor(Editor.CAPABLE)) {
      OpenFile file = editor.open(Models.endless());
      editor.inbox.await(file.mark(), ProgressParams.class, any -> true);
      editor.process.getOutputStream().close();
      assertEquals(0, editor.exitCode());
      assertEquals("", editor.errors());
    }
  }

  @Test
  void theServerEndsWithItsClientsProcess() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Editor.java(), Idle.class.getName());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process client = builder.start();
    try (Editor editor =
        new Editor("{\"capabilities\": {}, \"processId\": " + client.pid() + "}")) {
      client.destroy();
      assertEquals(0, editor.exitCode());
    }
  }
}
