package org.dtn.lang.ide.completion;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dtn.lang.syntax.TokenKind;

/** The part of a declaration that the cursor is in, and what may be written there. */
enum Clause {
  START("network", ""),
  BETWEEN("", ""),
  NETWORK("", ""),
  CONSTANT_NAME("", ""),
  CONSTANT_VALUE("", "", NameKind.CONSTANT),
  CLOCK_NAMES("", ""),
  LOCATION_NAMES("", "invariant"),
  INVARIANT("", "and", NameKind.CLOCK, NameKind.INDEX, NameKind.CONSTANT),
  INITIAL("", "", NameKind.LOCATION),
  LABEL_NAME("", ""),
  LABEL_VALUE("not true false", "and or imply", NameKind.LOCATION, NameKind.LABEL),
  SOURCE("", "->"),
  TARGET("", "when sees reset", NameKind.LOCATION),
  WHEN(
      "not true false",
      "sees reset and or imply",
      NameKind.CLOCK,
      NameKind.INDEX,
      NameKind.CONSTANT),
  SEES("", "reset and or", NameKind.LOCATION, NameKind.LABEL),
  RESET("", "", NameKind.CLOCK),
  LOOP_INDEX("", "in"),
  LOOP_RANGE("", "", NameKind.INDEX, NameKind.CONSTANT),
  PROPERTY_NAME("", ""),
  OBSERVED("", ""),
  TRIGGER("not true false", "--> and or imply", NameKind.LOCATION, NameKind.LABEL),
  STATE(
      "time not true false",
      "and or imply",
      NameKind.LOCATION,
      NameKind.LABEL,
      NameKind.CLOCK,
      NameKind.CONSTANT),
  AWAITED("not true false", "within and or imply", NameKind.LOCATION, NameKind.LABEL),
  KEPT("not true false", "and or imply", NameKind.LOCATION, NameKind.LABEL),
  DEADLINE("", "", NameKind.CONSTANT);

  private static final Set<Clause> UNFINISHED =
      EnumSet.of(
          START,
          CONSTANT_NAME,
          LABEL_NAME,
          SOURCE,
          LOOP_INDEX,
          LOOP_RANGE,
          PROPERTY_NAME,
          OBSERVED,
          TRIGGER);

  private final String operandWords;
  private final String followingWords;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<NameKind> names;

  Clause(String operandWords, String followingWords, NameKind... names) {
    this.operandWords = operandWords;
    this.followingWords = followingWords;
    this.names = Set.of(names);
  }

  /** The clause that a token opens, wherever it stands. */
  static Optional<Clause> openedBy(TokenKind token) {
    return Optional.ofNullable(
        switch (token) {
          case NETWORK -> NETWORK;
          case CONST -> CONSTANT_NAME;
          case CLOCK -> CLOCK_NAMES;
          case LOCATION -> LOCATION_NAMES;
          case INVARIANT -> INVARIANT;
          case INITIAL -> INITIAL;
          case LABEL -> LABEL_NAME;
          case ARROW -> TARGET;
          case WHEN -> WHEN;
          case SEES -> SEES;
          case RESET -> RESET;
          case FOR -> LOOP_INDEX;
          case PROPERTY -> PROPERTY_NAME;
          case COLON -> TRIGGER;
          case ALWAYS, POSSIBLY -> STATE;
          case INEVITABLY, LEADS_TO -> AWAITED;
          case POSSIBLY_ALWAYS -> KEPT;
          case WITHIN -> DEADLINE;
          case OPEN_BRACE, CLOSE_BRACE -> BETWEEN;
          default -> null;
        });
  }

  /** The clause after a token that divides this one. */
  Clause after(TokenKind token) {
    return switch (this) {
      case CONSTANT_NAME -> token == TokenKind.DEFINE ? CONSTANT_VALUE : this;
      case LABEL_NAME -> token == TokenKind.DEFINE ? LABEL_VALUE : this;
      case LOOP_INDEX -> token == TokenKind.IN ? LOOP_RANGE : this;
      case PROPERTY_NAME -> token == TokenKind.OPEN_PARENTHESIS ? OBSERVED : this;
      default -> this;
    };
  }

  /** What a name declares here, outside brackets. */
  Optional<NameKind> declares() {
    return Optional.ofNullable(
        switch (this) {
          case CONSTANT_NAME -> NameKind.CONSTANT;
          case CLOCK_NAMES -> NameKind.CLOCK;
          case LOCATION_NAMES -> NameKind.LOCATION;
          case LABEL_NAME -> NameKind.LABEL;
          default -> null;
        });
  }

  Set<NameKind> names() {
    return names;
  }

  List<String> operandWords() {
    return words(operandWords);
  }

  List<String> followingWords() {
    return words(followingWords);
  }

  /** Whether the declaration may end after an operand of this clause. */
  boolean mayEnd() {
    return !UNFINISHED.contains(this);
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(" "));
  }
}
