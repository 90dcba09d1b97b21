package org.dtn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dtn.cli.Invocation.dtn;
import static org.dtn.cli.Invocation.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dtn.cli.io.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path directory;

  @Test
  void fileGetsWhatStandardOutputWould() throws IOException {
    Path file = directory.resolve("out.txt");
    assertEquals("", piping(Models.BEACON, "minreach", "-", "-o", file).exits(0).out());
    assertEquals(piping(Models.BEACON, "minreach", "-").out(), Files.readString(file));
  }

  @Test
  void badModelLeavesTheOldOutput() throws IOException {
    Path file = Files.writeString(directory.resolve("out.dtn"), "precious");
    piping("network", "summary", "-", "-o", file).exits(2);
    assertEquals("precious", Files.readString(file));
  }

  @Test
  void inputIsNeverOverwritten() throws IOException {
    Path file = Files.writeString(directory.resolve("model.dtn"), Models.BEACON);
    dtn("summary", file, "-o", directory.resolve("./model.dtn")).exits(2).complains("an input");
    assertEquals(Models.BEACON, Files.readString(file));
  }

  @Test
  void unwritableOutputIsRefusedBeforeTheWork() {
    piping(Models.ENDLESS, "check", "-", "-o", directory.resolve("missing/out.txt"))
        .exits(2)
        .complains("its directory does not exist");
    piping(Models.ENDLESS, "check", "-", "-o", directory).exits(2).complains("is a directory");
  }

  @Test
  void fullDiskIsReported() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(2, Cli.run(Console.of(InputStream.nullInputStream(), full, err), "--version"));
    assertEquals(
        "dtn: error: cannot write to standard output: no space left on device\n",
        err.toString(UTF_8));
  }

  @Test
  void internalErrorSaysHowToReportAndGoesOn() throws IOException {
    InputStream faulty =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("a planted fault");
          }
        };
    Path file = Files.writeString(directory.resolve("model.dtn"), Models.BEACON);
    Invocation result = piping(faulty, "check", "--json", "-", file).exits(4);
    result.complains("a planted fault [internal-error]").complains("Please report it");
    assertTrue(result.jsonLines().get(1).has("properties"));
  }
}
