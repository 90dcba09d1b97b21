package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Severity;
import org.dtn.lang.formatting.Formatter;
import org.dtn.lang.syntax.TokenKind;
import org.dtn.lang.syntax.Tokens;
import org.junit.jupiter.api.Test;

/** Cuts, swaps, repeats and replaces the tokens of the examples. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("dtn.mutants", 4000);
  private static final Pattern JARGON =
      Pattern.compile("RULE_|viable|mismatched|EOF|null|Exception");
  private static final String[] STRANGERS = {
    ";",
    ":=",
    "=",
    "≤",
    "→",
    "¬",
    "1.5",
    "#",
    "/*",
    "\n",
    "A",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "<",
    ">",
    "time",
    "not",
    "AND",
    "0",
    "-",
    "*",
    ".",
    ",",
    "999999999",
    "p.",
    "within",
    "int",
    "!",
    "?",
    "++",
    "[]",
    "<>",
    "^",
    ":",
    " until ",
    " send ",
    " set ",
    " any ",
    " same ",
    " process ",
    " nobody in ",
    " var ",
    "Node.",
    "\uD800"
  };

  private final Random random = new Random(2024);

  @Test
  void noMutantBreaksTheLoaderOrTheFormatter() throws IOException {
    List<String> examples = Models.examples();
    int valid = 0;
    for (int round = 0; round < MUTANTS; round++) {
      String mutant =
          mutate(
              examples.get(
                  round % 4 < 3 ? Math.min(1, round % 4) : random.nextInt(examples.size())));
      try {
        LoadedModel model = ModelLoader.load(mutant);
        checkDiagnostics(model);
        checkFormatter(model);
        if (round % 23 == 0) {
          Entrances.assertAgree(mutant);
        }
        valid += model.hasErrors() ? 0 : 1;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("on this mutant:\n" + mutant, e);
      }
    }
    assertTrue(valid > MUTANTS / 50 && valid < MUTANTS / 2, valid + " mutants were valid");
  }

  private static void checkDiagnostics(LoadedModel model) {
    assertEquals(
        model.hasErrors(),
        model.diagnostics().stream().anyMatch(each -> each.severity() == Severity.ERROR));
    for (ModelDiagnostic diagnostic : model.diagnostics()) {
      assertFalse(JARGON.matcher(diagnostic.message()).find(), diagnostic.message());
      assertEquals(diagnostic.span().length(), Models.marked(model.text(), diagnostic).length());
      for (Fix fix : diagnostic.fixes()) {
        assertTrue(fix.edits().stream().allMatch(edit -> edit.length() >= 0), fix.title());
        assertNotEquals(model.text(), fix.applyTo(model.text()), fix.title());
      }
    }
  }

  private static void checkFormatter(LoadedModel model) {
    Optional<String> formatted = Formatter.format(model.text());
    assertTrue(formatted.isPresent() || model.hasErrors());
    if (formatted.isPresent()) {
      assertEquals(words(model.text()), words(formatted.get()));
      assertEquals(formatted, Formatter.format(formatted.get()));
    }
  }

  private static List<String> words(String text) {
    Tokens tokens = Tokens.scan(text);
    return IntStream.range(0, tokens.size())
        .mapToObj(i -> tokens.text(i).replaceAll("(?m)\\s+$", ""))
        .toList();
  }

  private String mutate(String text) {
    Tokens tokens = Tokens.scan(text);
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      pieces.add(text.substring(tokens.start(i), tokens.start(i + 1)));
    }
    for (int change = random.nextInt(3); change >= 0 && !pieces.isEmpty(); change--) {
      int here = random.nextInt(pieces.size());
      int there = random.nextInt(pieces.size());
      switch (random.nextInt(8)) {
        case 0 -> pieces.remove(here);
        case 1 -> pieces.subList(here, pieces.size()).clear();
        case 2 -> Collections.swap(pieces, here, there);
        case 3 -> pieces.add(here, pieces.get(here));
        case 4 -> pieces.add(here, STRANGERS[random.nextInt(STRANGERS.length)]);
        default -> replaceByItsLike(pieces, here);
      }
    }
    return String.join("", pieces);
  }

  /** An operand for an operand keeps the syntax, so that the later stages get their share. */
  private void replaceByItsLike(List<String> pieces, int from) {
    List<Integer> operands =
        IntStream.range(0, pieces.size())
            .filter(i -> pieces.get(i).matches("\\w+\\s*"))
            .filter(i -> !TokenKind.keywords().contains(pieces.get(i).strip()))
            .boxed()
            .toList();
    if (!operands.isEmpty()) {
      pieces.set(
          operands.get(from % operands.size()),
          pieces.get(operands.get(random.nextInt(operands.size()))).strip() + " ");
    }
  }
}
