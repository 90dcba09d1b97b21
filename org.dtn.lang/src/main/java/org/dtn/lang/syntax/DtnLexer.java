package org.dtn.lang.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.dtn.lang.parser.antlr.internal.InternalDtnLexer;

/** Hands the scanner's tokens, and the white space between them, to Xtext's own parser. */
public final class DtnLexer extends InternalDtnLexer {
  private Tokens tokens;
  private int next;
  private int offset;

  @Override
  public void reset() {
    super.reset();
    tokens = null;
    next = 0;
    offset = 0;
  }

  @Override
  public Token nextToken() {
    if (offset == input.size()) {
      return Token.EOF_TOKEN;
    }
    if (tokens == null) {
      tokens = Tokens.scan(input.substring(0, input.size() - 1));
    }
    int start = offset;
    int type = RULE_WS;
    offset = tokens.start(next);
    if (offset == start) {
      type = TokenFeed.type(tokens.kind(next));
      offset = tokens.end(next++);
    }
    return new CommonToken(input, type, Token.DEFAULT_CHANNEL, start, offset - 1);
  }
}
