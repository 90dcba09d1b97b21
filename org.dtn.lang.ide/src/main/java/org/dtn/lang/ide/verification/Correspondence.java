package org.dtn.lang.ide.verification;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;

/**
 * Compares parts of two networks, whatever their places in the text and their spacing, and learns
 * where each span has gone. It reads every component of every record, so that a part which the
 * model gains cannot be overlooked.
 */
final class Correspondence {
  private static final ClassValue<Method[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> type) {
          Method[] accessors =
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getAccessor)
                  .toArray(Method[]::new);
          // That spares a check at each call.
          AccessibleObject.setAccessible(accessors, true);
          return accessors;
        }
      };

  private final List<Span> oldSpans = new ArrayList<>();
  private final List<Span> newSpans = new ArrayList<>();
  private final IdentityHashMap<LocationSet, LocationSet> equalSets = new IdentityHashMap<>();

  /** Built when first asked for, as most models have no finding to move. */
  private Map<Span, Span> forwards;

  /** Whether the networks differ in nothing but their properties. */
  boolean sameAutomata(Network before, Network after) {
    return Stream.of(COMPONENTS.get(Network.class))
        .filter(component -> !component.getName().equals("properties"))
        .allMatch(component -> same(component, before, after));
  }

  boolean same(Object before, Object after) {
    if (before instanceof Span from && after instanceof Span to) {
      oldSpans.add(from);
      newSpans.add(to);
      forwards = null;
      return true;
    }
    if (before instanceof Record) {
      return before.getClass().isInstance(after) && sameComponents(before, after);
    }
    if (before instanceof Number || before instanceof Enum || before instanceof Boolean) {
      return before.equals(after);
    }
    if (before instanceof String first && after instanceof String second) {
      return first.equals(second) || first.replace(" ", "").equals(second.replace(" ", ""));
    }
    if (before instanceof LocationSet first && after instanceof LocationSet second) {
      return sameSets(first, second);
    }
    if (before instanceof List<?> first && after instanceof List<?> second) {
      return sameElements(first, second);
    }
    if (before instanceof Map<?, ?> first && after instanceof Map<?, ?> second) {
      return first.keySet().equals(second.keySet())
          && first.keySet().stream().allMatch(key -> same(first.get(key), second.get(key)));
    }
    if (before instanceof Optional<?> first && after instanceof Optional<?> second) {
      return same(first.orElse(null), second.orElse(null));
    }
    return Objects.equals(before, after);
  }

  /** Where a span now is. Nowhere if parts that shared their text no longer do, or the reverse. */
  Optional<Span> moved(Span span) {
    if (forwards == null) {
      forwards = oneToOne();
    }
    return Optional.ofNullable(forwards.get(span));
  }

  private Map<Span, Span> oneToOne() {
    Map<Span, Span> there = new HashMap<>();
    Map<Span, Span> back = new HashMap<>();
    for (int at = 0; at < oldSpans.size(); at++) {
      Span from = oldSpans.get(at);
      Span to = newSpans.get(at);
      if (!there.computeIfAbsent(from, unused -> to).equals(to)
          || !back.computeIfAbsent(to, unused -> from).equals(from)) {
        return Map.of();
      }
    }
    return there;
  }

  private boolean sameComponents(Object before, Object after) {
    for (Method component : COMPONENTS.get(before.getClass())) {
      if (!same(component, before, after)) {
        return false;
      }
    }
    return true;
  }

  private boolean sameElements(List<?> before, List<?> after) {
    boolean equal = before.size() == after.size();
    for (int at = 0; equal && at < before.size(); at++) {
      equal = same(before.get(at), after.get(at));
    }
    return equal;
  }

  private boolean same(Method component, Object before, Object after) {
    try {
      return same(component.invoke(before), component.invoke(after));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component + " cannot be read", e);
    }
  }

  /** Many edges may share one large set. */
  private boolean sameSets(LocationSet before, LocationSet after) {
    if (equalSets.get(before) != after
        && same(before.name(), after.name())
        && before.hasSameMembers(after)) {
      equalSets.put(before, after);
    }
    return equalSets.get(before) == after;
  }
}
