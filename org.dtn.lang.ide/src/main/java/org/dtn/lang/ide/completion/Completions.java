package org.dtn.lang.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.document.Glossary;
import org.dtn.lang.ide.document.Region;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.syntax.TokenKind;
import org.dtn.lang.syntax.Tokens;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The names, keywords and snippets that fit the place of the cursor. */
public final class Completions {
  private static final Set<TokenKind> ARITHMETIC =
      EnumSet.of(
          TokenKind.PLUS, TokenKind.MINUS, TokenKind.STAR, TokenKind.SLASH, TokenKind.PERCENT);
  private static final Set<Clause> TAKES_STAR =
      EnumSet.of(Clause.SEES, Clause.RESET, Clause.INITIAL, Clause.LABEL_VALUE);

  private record Declared(String name, NameKind kind, boolean family) {}

  private final SourceText text;
  private final Region word;
  private final boolean snippets;
  private final Place place = new Place();
  private final List<Declared> declared;
  private final List<CompletionItem> items = new ArrayList<>();

  private Completions(SourceText text, Region word, boolean snippets) {
    this.text = text;
    this.word = word;
    this.snippets = snippets;
    Tokens tokens = text.tokens();
    text.codeTokens()
        .takeWhile(token -> tokens.end(token) <= word.start())
        .forEach(token -> place.pass(tokens, token));
    declared = declarations();
  }

  public static List<CompletionItem> at(SourceText text, Position position, ClientFeatures client) {
    int cursor = text.offset(position);
    Tokens tokens = text.tokens();
    int touched = tokens.indexAt(cursor - 1);
    TokenKind kind = tokens.start(touched) < cursor ? tokens.kind(touched) : TokenKind.END;
    boolean pastComment =
        kind == TokenKind.BLOCK_COMMENT
            && cursor == tokens.end(touched)
            && tokens.text(touched).endsWith("*/");
    if (kind == TokenKind.NUMBER || (kind.isComment() && !pastComment)) {
      return List.of();
    }
    int start = kind == TokenKind.NAME || kind.isKeyword() ? tokens.start(touched) : cursor;
    return new Completions(text, new Region(start, cursor), client.expandsSnippets()).collect();
  }

  /** From the whole text, as declarations may stand in any order. */
  private List<Declared> declarations() {
    Tokens tokens = text.tokens();
    Place reader = new Place();
    Map<String, Declared> found = new LinkedHashMap<>();
    text.codeTokens()
        .forEach(
            token -> {
              String name = tokens.name(token);
              boolean family = tokens.kind(token + 1) == TokenKind.OPEN_BRACKET;
              reader
                  .pass(tokens, token)
                  .ifPresent(kind -> found.putIfAbsent(name, new Declared(name, kind, family)));
            });
    return List.copyOf(found.values());
  }

  private List<CompletionItem> collect() {
    if (place.isInBrackets()) {
      if (!place.isAfterOperand()) {
        addNames(Set.of(NameKind.INDEX, NameKind.CONSTANT));
      }
    } else if (place.isAfterOperand()) {
      addWords(place.clause().followingWords());
      if (place.clause().mayEnd()) {
        addDeclarationStarts();
      }
    } else {
      addOperands();
    }
    return items;
  }

  private void addOperands() {
    Clause clause = place.clause();
    Set<NameKind> kinds = new HashSet<>(clause.names());
    if (place.previousToken() == TokenKind.DOT) {
      kinds.remove(NameKind.CONSTANT);
      addNames(place.processes().isEmpty() ? Set.of() : kinds);
      return;
    }
    boolean numeric =
        place.previousToken().isComparison() || ARITHMETIC.contains(place.previousToken());
    if (numeric) {
      kinds.removeAll(Set.of(NameKind.LOCATION, NameKind.LABEL));
    }
    if (place.previousToken() == TokenKind.COLON) {
      addWords(List.of("A[]", "E<>", "A<>", "E[]"));
    }
    if (!place.processes().isEmpty()) {
      kinds.retainAll(Set.of(NameKind.CONSTANT));
      kinds.add(NameKind.PROCESS);
    }
    addNames(kinds);
    addWords(
        clause.operandWords().stream().filter(each -> !numeric || each.equals("time")).toList());
    if (clause == Clause.START) {
      addSnippets(List.of(Snippet.NETWORK));
    }
  }

  private void addDeclarationStarts() {
    addWords(
        place.isInLoop()
            ? List.of("for")
            : List.of("const", "clock", "location", "initial", "label", "for", "property"));
    addNames(Set.of(NameKind.LOCATION));
    addSnippets(Snippet.STATEMENTS);
    if (!place.isInLoop()) {
      addSnippets(Snippet.DECLARATIONS);
    }
  }

  private void addNames(Set<NameKind> kinds) {
    Stream<Declared> locals =
        Stream.concat(
            place.indices().stream().map(name -> new Declared(name, NameKind.INDEX, false)),
            place.processes().stream().map(name -> new Declared(name, NameKind.PROCESS, false)));
    Stream.concat(locals, declared.stream())
        .filter(name -> kinds.contains(name.kind()) && !place.defines(name.name()))
        .sorted(Comparator.comparing(Declared::kind))
        .forEach(this::addName);
  }

  private void addName(Declared name) {

    boolean withIndex = name.family() && snippets && !text.content().startsWith("[", word.end());
    boolean star = !place.isAfterOperand() && TAKES_STAR.contains(place.clause());
    CompletionItem item =
        add(
            name.name(),
            name.kind().icon(),
            name.name() + (!withIndex ? "" : star ? "[${1:*}]" : "[$1]"));
    item.setDetail(name.kind().name().toLowerCase(Locale.ROOT) + (name.family() ? " family" : ""));
    if (withIndex) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
  }

  private void addWords(List<String> words) {
    for (String keyword : words) {
      CompletionItem item = add(keyword, CompletionItemKind.Keyword, keyword);
      Glossary.meaning(keyword).ifPresent(item::setDocumentation);
    }
  }

  private void addSnippets(List<Snippet> templates) {
    for (Snippet snippet : snippets ? templates : List.<Snippet>of()) {
      CompletionItem item = add(snippet.label(), CompletionItemKind.Snippet, snippet.body());
      item.setDetail(snippet.detail());
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
  }

  private CompletionItem add(String label, CompletionItemKind kind, String insertion) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setTextEdit(Either.forLeft(text.replace(word, insertion)));
    // Of equal length, so that they sort as the numbers do.
    item.setSortText(Integer.toString(10_000_000 + items.size()));
    items.add(item);
    return item;
  }
}
