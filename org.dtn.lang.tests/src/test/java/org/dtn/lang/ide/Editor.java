package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dtn.lang.ide.command.Choices;
import org.dtn.lang.ide.command.Preview;
import org.dtn.lang.ide.simulator.RunSaving;
import org.dtn.lang.ide.simulator.SimulatorAction;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** A client of a real server process, which has a heap of 512 MB and the C locale. */
final class Editor implements AutoCloseable {
  /** The server as a client sees it. */
  public interface Server extends LanguageServer {
    @JsonRequest("dtn/preview")
    CompletableFuture<Preview.Page> preview(Preview.Request request);

    @JsonRequest("dtn/choices")
    CompletableFuture<Choices> choices(TextDocumentIdentifier document);

    @JsonRequest("dtn/simulate")
    CompletableFuture<SimulatorAction.Outcome> simulate(Map<String, Object> request);

    @JsonRequest("dtn/saveRun")
    CompletableFuture<RunSaving.Saved> saveRun(Map<String, Object> request);
  }

  /** Seconds: so many that no result depends on the speed of the machine. */
  static final int TIMEOUT = 3600;

  static final String CAPABLE =
      """
      {"capabilities": {
         "window": {"workDoneProgress": true, "showDocument": {"support": true}},
         "workspace": {"configuration": true, "codeLens": {"refreshSupport": true},
                       "inlayHint": {"refreshSupport": true}},
         "textDocument": {
           "hover": {"contentFormat": ["markdown"]},
           "completion": {"completionItem": {"snippetSupport": true},
                          "completionItemKind": {"valueSet": %1$s}},
           "documentSymbol": {"hierarchicalDocumentSymbolSupport": true,
                              "symbolKind": {"valueSet": %1$s}},
           "rename": {"prepareSupport": true},
           "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
           "publishDiagnostics": {"tagSupport": {"valueSet": [1]}}}},
       "initializationOptions": {"status": true, "analysis": {"timeout": %2$d, "delay": 0},
                                 "clientShows": ["dtn.writeReport"]}}
      """
          .formatted(IntStream.rangeClosed(1, 25).boxed().toList(), TIMEOUT);

  private static Editor shared;

  final Inbox inbox = new Inbox();
  final Process process;
  final Server server;
  final Endpoint endpoint;
  ServerCapabilities capabilities;
  private final Path errors;
  private final AtomicInteger documents = new AtomicInteger();

  /** Starts a server, and sends it these parameters of {@code initialize}. */
  Editor(String initialize) {
    this();
    initialize(initialize);
  }

  /** Starts a server, and tells it nothing yet. */
  Editor() {
    try {
      errors = Files.createTempFile("dtn-server", ".log");
      errors.toFile().deleteOnExit();
      ProcessBuilder builder = new ProcessBuilder(serverCommand()).redirectError(errors.toFile());
      builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
      builder
          .environment()
          .keySet()
          .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
      if (System.getProperty("java.class.path").chars().allMatch(letter -> letter < 128)) {
        builder.environment().put("LC_ALL", "C");
      }
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Launcher<Server> launcher =
        new Launcher.Builder<Server>()
            .setLocalService(inbox)
            .setRemoteInterface(Server.class)
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(Executors.newCachedThreadPool(Editor::daemon))
            .create();
    launcher.startListening();
    server = launcher.getRemoteProxy();
    endpoint = launcher.getRemoteEndpoint();
  }

  void initialize(String initialize) {

    InitializeParams params =
        new MessageJsonHandler(Map.of()).getGson().fromJson(initialize, InitializeParams.class);
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  /** One server for most tests. It ends with the tests' process, whose pipe then closes. */
  static synchronized Editor shared() {
    if (shared == null) {
      shared = new Editor(CAPABLE);
    }
    return shared;
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }

  static <T> T await(Future<T> answer) {
    try {
      return answer.get(Inbox.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof ResponseErrorException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("The server did not answer", e);
    }
  }

  static ResponseError refusal(Future<?> answer) {
    return assertThrows(ResponseErrorException.class, () -> await(answer)).getResponseError();
  }

  OpenFile open(String text) {
    return open("file:///nowhere/model-" + documents.incrementAndGet() + ".dtn", text);
  }

  OpenFile open(String uri, String text) {
    return new OpenFile(this, uri, text);
  }

  void setTimeout(double seconds) {
    String settings = "{\"dtn\": {\"analysis\": {\"timeout\": " + seconds + "}}}";
    server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(settings)));
  }

  /** What the server has written to its standard error, where any exception ends up. */
  String errors() {
    // Later JDKs warn about the libraries.
    return read(errors.toUri().toString()).replaceAll("(?m)^WARNING: .*\\R", "");
  }

  static String read(String uri) {
    try {
      return Files.readString(Path.of(URI.create(uri)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int exitCode() {
    return await(process.onExit()).exitValue();
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      await(server.shutdown());
      server.exit();
      exitCode();
    }
  }

  /** The server gets the compiler and the collector that this JVM was told to use. */
  private static List<String> serverCommand() {
    List<String> command = new ArrayList<>(List.of(java(), "-Xmx512m"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:"))
        .forEach(command::add);
    command.addAll(List.of(DtnServer.class.getName(), "--stdio"));
    return command;
  }
}
