package org.dtn.lang.xtext;

import java.util.Objects;
import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.text.Lines;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;

/** One of the loader's syntax errors among the errors of a resource. */
final class SyntaxDiagnostic extends XtextSyntaxDiagnostic {
  private final ModelDiagnostic error;
  private final Span end;

  SyntaxDiagnostic(ModelDiagnostic error, Lines lines, INode root) {
    super(
        Objects.<INode>requireNonNullElse(
            NodeModelUtils.findLeafNodeAtOffset(root, error.span().offset()), root));
    this.error = error;
    this.end = lines.span(error.span().offset() + error.span().length(), 0);
  }

  @Override
  public String getCode() {
    return error.code().id();
  }

  @Override
  public String[] getData() {
    return new String[0];
  }

  @Override
  public String getMessage() {
    return error.message();
  }

  @Override
  public int getOffset() {
    return error.span().offset();
  }

  @Override
  public int getLength() {
    return error.span().length();
  }

  @Override
  public int getLine() {
    return error.span().line();
  }

  @Override
  public int getColumn() {
    return error.span().column();
  }

  @Override
  public int getLineEnd() {
    return end.line();
  }

  @Override
  public int getColumnEnd() {
    return end.column();
  }
}
