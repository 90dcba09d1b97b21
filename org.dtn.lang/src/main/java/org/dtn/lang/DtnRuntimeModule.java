package org.dtn.lang;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.dtn.lang.scoping.DtnScopeProvider;
import org.dtn.lang.syntax.DtnLexer;
import org.dtn.lang.syntax.DtnValueConverter;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;

/**
 * The language's services for tools that load {@code .dtn} files as EMF resources. The command and
 * the server use {@link ModelLoader}, which needs no injector.
 */
public class DtnRuntimeModule extends AbstractDtnRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(DtnLexer.class);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return DtnValueConverter.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return DtnScopeProvider.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return DtnResourceValidator.class;
  }
}
