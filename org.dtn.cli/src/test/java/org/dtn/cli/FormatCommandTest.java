package org.dtn.cli;

import static org.dtn.cli.Invocation.dtn;
import static org.dtn.cli.Invocation.piping;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
  private static final String UNTIDY = "network   N\n// caf\u00e9\nlocation a,b\ninitial a\na->b\n";
  private static final String TIDY = piping(UNTIDY, "format", "-").out();

  @TempDir Path directory;

  private Path untidyFile() throws IOException {
    return Files.writeString(directory.resolve("model.dtn"), UNTIDY);
  }

  @Test
  void formatsInPlace() throws IOException {
    Path file = untidyFile();
    assertEquals("", dtn("format", file).exits(0).out());
    assertEquals(TIDY, Files.readString(file));
    assertTrue(TIDY.contains("a -> b"), TIDY);
    assertArrayEquals(new String[] {"model.dtn"}, directory.toFile().list());
  }

  @Test
  void checkOnlyReports() throws IOException {
    Path file = untidyFile();
    assertEquals(file + " is not formatted\n", dtn("format", "--check", file).exits(1).out());
    assertEquals(UNTIDY, Files.readString(file));
    assertEquals(
        "false", piping(TIDY, "format", "--check", "--json", "-").exits(0).text("changed"));
  }

  @Test
  void outputLeavesTheFileAlone() throws IOException {
    Path file = untidyFile();
    assertEquals(TIDY, dtn("format", file, "-o", "-").exits(0).out());
    assertEquals(UNTIDY, Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void keepsEncodingAndLineEnds(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Path file = directory.resolve("model.dtn");
      Files.write(file, (mark + UNTIDY.replace("\n", lineEnd)).getBytes(charset));
      dtn("format", file).exits(0);
      assertArrayEquals(
          (mark + TIDY.replace("\n", lineEnd)).getBytes(charset), Files.readAllBytes(file));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissionsAndLinks() throws IOException {
    Path file = untidyFile();
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link.dtn"), file.getFileName());
    dtn("format", link).exits(0);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(TIDY, Files.readString(file));
    assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void formattedFileIsNotWrittenAgain() throws IOException {
    Path file = Files.writeString(directory.resolve("model.dtn"), TIDY);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    dtn("format", file).exits(0);
    assertEquals(0, Files.getLastModifiedTime(file).toMillis());
  }

  @Test
  void syntaxErrorLeavesItsFileUntouched() throws IOException {
    Path broken = Files.writeString(directory.resolve("broken.dtn"), UNTIDY + "a -> -> b");
    Path file = untidyFile();
    dtn("format", broken, file).exits(2).complains("broken.dtn:6:");
    assertEquals(UNTIDY + "a -> -> b", Files.readString(broken));
    assertEquals(TIDY, Files.readString(file));
  }
}
