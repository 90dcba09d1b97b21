package org.dtn.lang.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Names and digits are both strings in the model; names have their accents composed. */
public final class DtnValueConverter implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, INode node) {
    return text == null ? null : Tokens.normalize(text);
  }

  @Override
  public String toString(Object value, String rule) {
    return String.valueOf(value);
  }
}
