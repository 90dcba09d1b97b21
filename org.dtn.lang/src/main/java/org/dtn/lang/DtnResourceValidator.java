package org.dtn.lang;

import java.util.List;
import org.dtn.lang.diagnostics.Diagnostic;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Gives Xtext tools the loader's diagnostics for the text of a resource. */
public final class DtnResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
    String text = ((XtextResource) resource).getParseResult().getRootNode().getText();
    return ModelLoader.load(text).diagnostics().stream().map(DtnResourceValidator::issue).toList();
  }

  private static Issue issue(Diagnostic diagnostic) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setType(CheckType.FAST);
    issue.setSeverity(org.eclipse.xtext.diagnostics.Severity.valueOf(diagnostic.severity().name()));
    issue.setCode(diagnostic.code().id());
    issue.setMessage(diagnostic.message());
    issue.setOffset(diagnostic.span().offset());
    issue.setLength(diagnostic.span().length());
    issue.setLineNumber(diagnostic.span().line());
    issue.setColumn(diagnostic.span().column());
    return issue;
  }
}
