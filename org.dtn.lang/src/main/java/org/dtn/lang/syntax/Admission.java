package org.dtn.lang.syntax;

import java.util.Optional;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Refusal;
import org.dtn.lang.diagnostics.Wording;

/** Turns away, before it is parsed, a text that is too large or plainly no model. */
public final class Admission {
  private Admission() {}

  /** The problem with a file of this many bytes or characters, if any. */
  public static Optional<Problem> checkSize(long size) {
    if (size <= Limits.FILE_BYTES) {
      return Optional.empty();
    }
    return refuse(Code.LIMIT_FILE_SIZE, "The file is larger than the limit of 16 MiB.");
  }

  public static Optional<Problem> check(String text) {
    return checkSize(text.length()).or(() -> checkFormat(text));
  }

  /** Refuses a text whose tokens alone show that it is past a limit. */
  static void checkCounts(Tokens tokens) {
    int edges = 0;
    int operators = 0;
    for (int i = 0; i < tokens.size(); i++) {
      TokenKind kind = tokens.kind(i);
      if (kind == TokenKind.ARROW && ++edges > Limits.EDGES) {
        throw refusal(
            tokens, i, Code.LIMIT_EDGES, "With this the model has", Limits.EDGES, "edges");
      }
      if (kind == TokenKind.ARROW || kind.startsDeclaration()) {
        operators = 0;
      } else if (kind.isBinaryOperator() && ++operators > Limits.OPERATORS) {
        throw refusal(
            tokens, i, Code.LIMIT_OPERATORS, "This declaration has", Limits.OPERATORS, "operators");
      }
    }
  }

  private static Refusal refusal(
      Tokens tokens, int index, Code code, String subject, int limit, String things) {
    String message =
        subject + " more than the limit of " + Wording.number(limit) + " " + things + ".";
    return new Refusal(Problem.between(tokens.start(index), tokens.end(index), code, message));
  }

  private static Optional<Problem> checkFormat(String text) {
    if (text.indexOf('\0') >= 0 || text.startsWith("%PDF-") || isMostlyNoise(text)) {
      return refuse(Code.NOT_A_MODEL, "This is a binary file, not the text of a model.");
    }
    String head = text.stripLeading();
    if (head.startsWith("<")) {
      boolean uppaal = text.contains("<nta");
      return refuse(
          Code.NOT_A_MODEL,
          (uppaal ? "This is an UPPAAL XML file" : "This is an XML or HTML file")
              + ", not a .dtn model. A model is plain text that starts with 'network'.");
    }
    if (head.startsWith("{")) {
      return refuse(
          Code.NOT_A_MODEL,
          "This is a JSON file, such as a saved run, not a .dtn model."
              + " A model is plain text that starts with 'network'.");
    }
    return Optional.empty();
  }

  /** A tenth of random bytes are control characters; text has next to none. */
  private static boolean isMostlyNoise(String text) {
    int sample = Math.min(text.length(), 1000);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      if (Character.isISOControl(text.charAt(i)) && !Character.isWhitespace(text.charAt(i))) {
        controls++;
      }
    }
    return controls > 2 && controls * 20 > sample;
  }

  private static Optional<Problem> refuse(Code code, String message) {
    return Optional.of(Problem.between(0, 0, code, message));
  }
}
