package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cuts, swaps and repeats the tokens of our examples, and asks the server all it can be asked. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("dtn.mutants", 25);
  private static final Pattern TOKEN = Pattern.compile("//.*\\s*|(?:\\w+|-*>|\\S)\\s*");

  private final Editor editor = Editor.shared();

  @BeforeAll
  static void shortenTheBudget() {
    Editor.shared().setTimeout(0.1);
  }

  @AfterAll
  static void restoreTheBudget() {
    Editor.shared().setTimeout(Editor.TIMEOUT);
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Models.EXAMPLES)) {
      return files.map(Path::toString).filter(name -> name.endsWith(".dtn")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void noMutantMakesTheServerFail(String example) throws IOException {
    String original = Files.readString(Path.of(example));
    Random random = new Random(Path.of(example).getFileName().toString().hashCode());
    try (OpenFile file = editor.open(original)) {
      for (int mutant = 0; mutant < MUTANTS; mutant++) {
        file.setText(mutate(original, random));
        try {
          examine(file, file.position(random.nextInt(file.text().length() + 1)));
        } catch (RuntimeException | AssertionError failure) {
          throw new AssertionError(
              "On this mutant:\n" + file.text() + "\n" + editor.errors(), failure);
        }
      }
    }
    assertEquals("", editor.errors());
  }

  private static void examine(OpenFile file, Position anywhere) {
    List<Diagnostic> diagnostics = file.finalDiagnostics();
    Requests.askAll(file, anywhere);
    for (Diagnostic diagnostic : diagnostics) {
      assertNotEquals("server-failure", diagnostic.getCode().getLeft(), diagnostic::toString);
    }
    if (!diagnostics.isEmpty()) {
      Requests.askAll(file, diagnostics.get(0).getRange().getStart());
    }
    assertEquals(file.version(), file.preview(null).version());
    file.apply(file.format());
    assertEquals(List.of(), file.format());
  }

  private static String mutate(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(token -> token.group()).toList());
    for (int changes = 1 + random.nextInt(3); changes > 0 && !tokens.isEmpty(); changes--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(7)) {
        case 0, 1 -> tokens.remove(at);
        case 2, 3 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
        case 4, 5 -> tokens.add(at, tokens.get(at));
        default -> tokens.subList(at, tokens.size()).clear();
      }
    }
    return String.join("", tokens);
  }
}
