package org.dtn.lang.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Symbol;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;

/** {@link Scopes} for Xtext's own linker. The names of a model are gathered once per change. */
public final class DtnScopeProvider implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  DtnScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (reference.equals(DtnPackage.Literals.QUALIFIER__PROCESS)) {
      PropertyDeclaration property =
          EcoreUtil2.getContainerOfType(context, PropertyDeclaration.class);
      return scope(IScope.NULLSCOPE, property == null ? List.of() : property.getObserved());
    }
    Model model = (Model) EcoreUtil.getRootContainer(context);
    IScope globals =
        cache.get(
            DtnScopeProvider.class,
            model.eResource(),
            () -> scope(IScope.NULLSCOPE, Scopes.declaredIn(model)));
    return scope(globals, Scopes.indicesAt(context));
  }

  private static IScope scope(IScope outer, List<? extends Symbol> symbols) {
    List<IEObjectDescription> descriptions = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (symbol.getName() != null) {
        descriptions.add(EObjectDescription.create(symbol.getName(), symbol));
      }
    }
    return MapBasedScope.createScope(outer, descriptions);
  }
}
