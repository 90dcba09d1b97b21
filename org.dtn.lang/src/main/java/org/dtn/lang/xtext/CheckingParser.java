package org.dtn.lang.xtext;

import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.parser.antlr.DtnParser;
import org.dtn.lang.text.Lines;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** Xtext's parser, with the loader's syntax errors and behind the loader's limits. */
public class CheckingParser extends DtnParser {
  /** What Xtext has parsed, and what the loader has to say about the same text. */
  static final class Checked extends ParseResult {
    final List<ModelDiagnostic> errors;
    final Lines lines;

    Checked(IParseResult parsed, LoadedModel loaded) {
      super(parsed.getRootASTElement(), parsed.getRootNode(), true);
      this.errors = loaded.diagnostics();
      this.lines = loaded.lines();
    }
  }

  @Override
  protected IParseResult parse(String rule, CharStream input) {
    if (!rule.equals(getDefaultRuleName())) {
      return super.parse(rule, input);
    }
    LoadedModel loaded =
        ModelLoader.parse(input.size() == 0 ? "" : input.substring(0, input.size() - 1));
    // A text that the loader refuses could exhaust the stack or the heap.
    IParseResult parsed =
        super.parse(rule, loaded.syntax().isPresent() ? input : new ANTLRStringStream(""));
    return loaded.diagnostics().isEmpty() ? parsed : new Checked(parsed, loaded);
  }

  /** Whether a word is a keyword depends on its neighbours, so no part is parsed alone. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
