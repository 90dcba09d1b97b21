package org.dtn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals, pipes, the heap and the locale. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  private static final String LARGE = "network N location a[0..49999] initial a[0]";

  @TempDir Path directory;

  private Process start(List<String> options, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPTIONS|NO_COLOR|TERM"));
    builder.environment().put("LC_ALL", "C");
    return builder.start();
  }

  private static Process feed(Process process, String model) throws IOException {
    try (OutputStream input = process.getOutputStream()) {
      input.write(model.getBytes(UTF_8));
    }
    return process;
  }

  private static Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  @Test
  void closedPipeEndsQuietly() throws IOException, InterruptedException {
    Process process = start(List.of(), "minreach", "-");
    process.getInputStream().close();
    feed(process, Models.BEACON);
    assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    assertEquals(141, process.waitFor());
  }

  @Test
  void terminationErasesProgressAndLeavesNoFile() throws IOException, InterruptedException {
    String output = directory.resolve("out.html").toString();
    Process process =
        feed(
            start(List.of("-Ddtn.terminal.err=true"), "report", "-", "-o", output), Models.ENDLESS);
    assertEquals('\r', process.getErrorStream().read());
    process.toHandle().destroy();
    String err = finish(process).exits(143).err();
    assertTrue(err.contains(" states, ") && err.endsWith("\r\033[K"), err);
    assertArrayEquals(new String[0], directory.toFile().list());
  }

  @Test
  void exhaustedHeapInTheAnalysisIsUnknown() throws IOException, InterruptedException {
    Process process = feed(start(List.of("-Xmx48m"), "check", "--json", "-"), Models.ENDLESS);
    Invocation result = finish(process).exits(3);
    assertTrue(result.text("properties", "safe", "reason").contains("memory"), result.out());
  }

  @Test
  void exhaustedHeapElsewhereIsUnknownToo() throws IOException, InterruptedException {
    String huge = LARGE.replace("49999", "999999");
    Invocation result = finish(feed(start(List.of("-Xmx24m"), "minreach", "--json", "-"), huge));
    assertEquals("out-of-memory", result.exits(3).text("diagnostics", 0, "code"));
    assertEquals(1, result.err().lines().count(), result.err());
  }

  @Test
  void outputIsUtf8InAnyLocale() throws IOException, InterruptedException {
    String model = "network N location \u00e9t\u00e9 initial \u00e9t\u00e9";
    Invocation result = finish(feed(start(List.of(), "minreach", "-"), model)).exits(0);
    assertEquals("location  earliest\n\u00e9t\u00e9       >= 0\n", result.out());
  }

  @Test
  void checkLoadsNeitherLayoutNorServer() throws IOException, InterruptedException {
    Path log = directory.resolve("classes.log");
    List<String> options = List.of("-Xlog:class+load:file=" + log, "-Ddtn.terminal.out=true");
    Invocation result = finish(feed(start(options, "check", "--trace", "-"), Models.BEACON));
    assertTrue(result.exits(1).out().contains("\033[1;31mviolated"), result.out());
    String classes = Files.readString(log);
    assertTrue(classes.contains(" org.dtn.cli.CheckCommand "));
    assertFalse(classes.contains(" org.eclipse.elk.") || classes.contains(" org.eclipse.lsp4j."));
  }
}
