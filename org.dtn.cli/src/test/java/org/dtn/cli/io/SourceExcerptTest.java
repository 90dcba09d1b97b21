package org.dtn.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dtn.analysis.model.Span;
import org.junit.jupiter.api.Test;

class SourceExcerptTest {
  private static String excerpt(String text, String marked) {
    return SourceExcerpt.of(
        text, new Span(text.indexOf(marked), marked.length(), 1, 1), same -> same);
  }

  @Test
  void caretsFollowTabsAccentsAndWideLetters() {
    assertEquals("  \ta -> b\n  \t     ^\n", excerpt("x\r\ta -> b\r\ny", "b"));
    assertEquals("  e\u0301 b\n    ^\n", excerpt("e\u0301 b", "b"));
    assertEquals("  \u6642 b\n     ^\n", excerpt("\u6642 b", "b"));
  }

  @Test
  void caretsStopAtTheEndOfTheLine() {
    assertEquals("  a ->\n  ^^^^\n", excerpt("a ->\n b", "a ->\n b"));
  }

  @Test
  void longLineIsCutAroundThePlace() {
    List<String> lines = excerpt("a".repeat(5000) + "b" + "c".repeat(5000), "b").lines().toList();
    assertTrue(lines.get(0).length() < 250);
    assertEquals(lines.get(0).indexOf('b'), lines.get(1).indexOf('^'));
  }

  @Test
  void escapeSequencesDoNotReachTheTerminal() {
    assertFalse(excerpt("b // \033[2J", "b").contains("\033"));
  }
}
