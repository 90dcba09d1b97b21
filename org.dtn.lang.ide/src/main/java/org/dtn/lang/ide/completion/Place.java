package org.dtn.lang.ide.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtn.lang.syntax.TokenKind;
import org.dtn.lang.syntax.Tokens;

/**
 * Follows the tokens of a text to know the place after them. Unlike a parser it is never thrown off
 * for longer than one declaration, which matters because completion is asked for in broken text.
 */
final class Place {

  private final Deque<String> loopIndices = new ArrayDeque<>();
  private final List<String> localNames = new ArrayList<>();
  private Clause clause = Clause.START;
  private int brackets;
  private TokenKind previous = TokenKind.END;
  private String lastName = "";
  private String lastDeclared = "";

  /** Moves past a token that is no comment, and tells what it declares for the whole file. */
  Optional<NameKind> pass(Tokens tokens, int token) {
    TokenKind kind = tokens.kind(token);
    Optional<NameKind> declared = Optional.empty();
    if (kind == TokenKind.NAME) {
      declared = passName(tokens.name(token));
    } else {
      passSymbol(kind);
    }
    previous = kind;
    return declared;
  }

  private Optional<NameKind> passName(String name) {
    lastName = name;
    if (isAfterOperand()) {
      // Line breaks mean nothing, so only a name where an operator was due starts an edge.
      enter(Clause.SOURCE);
      localNames.clear();
    } else if (clause == Clause.OBSERVED || clause == Clause.LOOP_INDEX) {
      localNames.add(name);
    }
    Optional<NameKind> declared = brackets == 0 ? clause.declares() : Optional.empty();
    declared.ifPresent(kind -> lastDeclared = name);
    return declared;
  }

  private void passSymbol(TokenKind token) {
    if (token.startsDeclaration()) {
      localNames.clear();
    }
    switch (token) {
      case OPEN_BRACKET -> brackets++;
      case CLOSE_BRACKET -> brackets = Math.max(0, brackets - 1);
      case OPEN_BRACE -> {
        loopIndices.push(localNames.isEmpty() ? "" : localNames.get(0));
        localNames.clear();
      }
      case CLOSE_BRACE -> loopIndices.poll();
      case IN -> {
        if (clause == Clause.LOCATION_NAMES) {
          localNames.add(lastName);
        }
      }

      default -> {}
    }
    clause = clause.after(token);
    Clause.openedBy(token).ifPresent(this::enter);
  }

  private void enter(Clause next) {
    clause = next;
    brackets = 0;
  }

  Clause clause() {
    return clause;
  }

  TokenKind previousToken() {
    return previous;
  }

  boolean isAfterOperand() {
    return previous.endsOperand() || clause == Clause.BETWEEN;
  }

  /** Whether this is the definition of that constant or label, which cannot use itself. */
  boolean defines(String name) {
    return (clause == Clause.CONSTANT_VALUE || clause == Clause.LABEL_VALUE)
        && name.equals(lastDeclared);
  }

  boolean isInBrackets() {
    return brackets > 0;
  }

  boolean isInLoop() {
    return !loopIndices.isEmpty();
  }

  List<String> indices() {
    Stream<String> ofFamily = clause == Clause.INVARIANT ? localNames.stream() : Stream.empty();
    return Stream.concat(ofFamily, loopIndices.stream())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  List<String> processes() {
    boolean inFormula =
        EnumSet.of(Clause.TRIGGER, Clause.STATE, Clause.AWAITED, Clause.KEPT).contains(clause);
    return inFormula ? List.copyOf(localNames) : List.of();
  }
}
