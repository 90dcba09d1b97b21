package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.dtn.analysis.model.Network;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.formatting.Formatter;
import org.dtn.lang.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them mean the same as clean ones. */
class SavedFilesTest {
  private static final List<String> CLEAN = Models.meaning(Models.valid(Models.EVERYTHING));

  static Stream<Arguments> savedFiles() {
    List<Arguments> files = new ArrayList<>();
    for (String end : List.of("\n", "\r\n", "\r")) {
      files.add(Arguments.of("windows-1252", "", end));
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        files.add(Arguments.of(charset, "", end));
        files.add(Arguments.of(charset, "\uFEFF", end));
      }
    }
    return files.stream();
  }

  @ParameterizedTest
  @MethodSource("savedFiles")
  void encodingsAndLineEndsAreReadAndKept(String charset, String mark, String end) {
    String tidy = mark + (Models.EVERYTHING + "// 5 €\n").replace("\n", end);
    byte[] bytes = tidy.replace(" -> ", "->").getBytes(Charset.forName(charset));
    Network network = ModelLoader.load(bytes, Map.of()).network().orElseThrow();
    assertEquals(CLEAN, Models.meaning(network));
    assertEquals(22, network.properties().get(0).span().line());

    TextFile file = TextFile.decode(bytes);
    assertArrayEquals(
        tidy.getBytes(Charset.forName(charset)),
        file.encode(Formatter.format(file.text()).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", "\u00A0", "\u202F", " \u200B"})
  void anySpaceWillDo(String space) {
    assertEquals(
        CLEAN, Models.meaning(Models.valid(Models.EVERYTHING.strip().replace(" ", space))));
  }

  @Test
  void composedAndDecomposedAccentsNameTheSameThing() {
    assertEquals(
        CLEAN, Models.meaning(Models.valid(Models.EVERYTHING.replaceFirst("ü", "u\u0308"))));
  }

  @Test
  void noBytesAreLostInDecoding() {
    Random random = new Random(8);
    byte[] likely = {0, 0, 'a', (byte) 0xFF, (byte) 0xFE, (byte) 0x81, (byte) 0xD8, (byte) 0xC3};
    for (int round = 0; round < 20_000; round++) {
      byte[] bytes = new byte[random.nextInt(9)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = likely[random.nextInt(likely.length)];
      }
      TextFile file = TextFile.decode(bytes);
      assertArrayEquals(bytes, file.encode(file.text()), Arrays.toString(bytes));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "<?xml version=\"1.0\"?><nta></nta>, UPPAAL",
    "{\"processes\": 2}, JSON",
    "%PDF-1.7, binary"
  })
  void otherFormatsAreNamed(String text, String format) {
    ModelDiagnostic diagnostic = Models.only(text);
    assertEquals(Code.NOT_A_MODEL, diagnostic.code());
    assertTrue(diagnostic.message().contains(format), diagnostic.message());
  }

  @Test
  void randomBytesAreABinaryFile() {
    Random random = new Random(3);
    for (int round = 0; round < 50; round++) {
      byte[] bytes = new byte[2000];
      random.nextBytes(bytes);
      assertEquals(
          List.of(Code.NOT_A_MODEL),
          ModelLoader.load(bytes, Map.of()).diagnostics().stream()
              .map(ModelDiagnostic::code)
              .toList());
    }
  }
}
