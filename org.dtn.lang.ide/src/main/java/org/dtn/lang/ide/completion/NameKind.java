package org.dtn.lang.ide.completion;

import org.eclipse.lsp4j.CompletionItemKind;

/** What a name can stand for. */
enum NameKind {
  LOCATION(CompletionItemKind.EnumMember),
  LABEL(CompletionItemKind.Enum),
  CLOCK(CompletionItemKind.Variable),
  PROCESS(CompletionItemKind.TypeParameter),
  INDEX(CompletionItemKind.TypeParameter),
  CONSTANT(CompletionItemKind.Constant);

  private final CompletionItemKind icon;

  NameKind(CompletionItemKind icon) {
    this.icon = icon;
  }

  CompletionItemKind icon() {
    return icon;
  }
}
