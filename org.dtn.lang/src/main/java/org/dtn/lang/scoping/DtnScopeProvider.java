package org.dtn.lang.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Reference;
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
    if (!(EcoreUtil.getRootContainer(context) instanceof Model model)) {
      return IScope.NULLSCOPE;
    }
    Scopes scopes = cache.get(Scopes.class, model.eResource(), () -> Scopes.of(model));
    if (reference.equals(DtnPackage.Literals.QUALIFIER__PROCESS)) {
      IScope roles = scope(IScope.NULLSCOPE, scopes.roles());
      PropertyDeclaration property =
          EcoreUtil2.getContainerOfType(context, PropertyDeclaration.class);
      return property == null || context.eContainer() instanceof Observed
          ? roles
          : scope(roles, Scopes.byName(property.getObserved()));
    }
    if (!(context instanceof Reference use)) {
      // Completion asks before there is a reference.
      List<Symbol> symbols = new ArrayList<>(Scopes.indicesAt(context));
      if (context instanceof Loop loop && loop.getIndex() != null) {
        symbols.add(0, loop.getIndex());
      }
      symbols.addAll(scopes.declaredIn(Scopes.namespaceOf(context)));
      symbols.addAll(scopes.declaredIn(model));
      return scope(IScope.NULLSCOPE, Scopes.byName(symbols));
    }
    List<Map<String, Symbol>> tables = scopes.tablesFor(use);
    Namespace role = use.getQualifier() == null ? null : Scopes.roleOf(use.getQualifier());
    IScope declared =
        cache.get(
            List.of(
                role == null ? Scopes.namespaceOf(use) : role,
                role == null,
                use.eContainmentFeature()),
            model.eResource(),
            () -> nested(tables));
    return use.getQualifier() == null
        ? scope(declared, Scopes.byName(Scopes.indicesAt(use)))
        : declared;
  }

  private static IScope nested(List<Map<String, Symbol>> tables) {
    return tables.isEmpty()
        ? IScope.NULLSCOPE
        : scope(nested(tables.subList(1, tables.size())), tables.get(0));
  }

  private static IScope scope(IScope outer, Map<String, Symbol> symbols) {
    List<IEObjectDescription> descriptions = new ArrayList<>();
    symbols.forEach((name, symbol) -> descriptions.add(EObjectDescription.create(name, symbol)));
    return MapBasedScope.createScope(outer, descriptions);
  }
}
