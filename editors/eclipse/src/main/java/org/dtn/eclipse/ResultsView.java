package org.dtn.eclipse;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** The result of the last command: a sentence, and the run in words where there is one. */
public final class ResultsView extends ViewPart {
  private static final String ID = "org.dtn.eclipse.results";

  private StyledText text;

  /** Any thread may call this. The editor keeps the focus. */
  static void show(String message, String details) {
    DtnPlugin.onUiThread(
        () -> {
          try {
            ((ResultsView) page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE))
                .set(message, details);
          } catch (PartInitException e) {
            DtnPlugin.tell("Cannot show this result: " + message, e);
          }
        });
  }

  static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }

  @Override
  public void createPartControl(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 6, 8, 6);
    text.setFont(JFaceResources.getTextFont());
    text.setText("Results of Compute Cutoff and the other DTN commands appear here.");
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }

  private void set(String message, String details) {
    text.setText(details.isEmpty() ? message : message + "\n\n" + details);
    text.setStyleRange(new StyleRange(0, message.length(), null, null, SWT.BOLD));
  }
}
