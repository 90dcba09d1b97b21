package org.dtn.eclipse;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;

/** Lets plugin.xml ask whether an editor's input is a model. */
public final class ModelTester extends PropertyTester {
  static boolean isModel(IEditorInput input) {
    return Platform.getContentTypeManager()
        .getContentType("org.dtn.eclipse.model")
        .isAssociatedWith(input.getName());
  }

  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return isModel((IEditorInput) receiver);
  }
}
