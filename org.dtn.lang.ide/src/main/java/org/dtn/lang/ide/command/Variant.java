package org.dtn.lang.ide.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.SizeRequest;
import org.dtn.analysis.model.Sizes;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.diagnostics.Severity;
import org.dtn.lang.ide.client.RequestError;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.syntax.Tokens;

/**
 * The model with the constants and the size that a user has asked to try.
 *
 * @param sizes empty for all sizes
 */
public record Variant(Network network, Map<String, Long> constants, Optional<Sizes> sizes) {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("([^\\s,=]+)\\s*=\\s*([+-]?[0-9]{1,18})(?:[\\s,]+|$)");

  /** Refuses what cannot be tried with a message for the user. */
  public static Variant of(Snapshot snapshot, Invocation invocation) {
    Map<String, Long> constants =
        invocation.option("constants").map(Variant::assignments).orElse(Map.of());
    Network network =
        constants.isEmpty() ? snapshot.network().orElseThrow() : load(snapshot, constants);
    Optional<Sizes> only = Sizes.fixedBy(network);
    return new Variant(
        network,
        constants,
        invocation.option("processes").map(text -> sizes(text, network)).or(() -> only));
  }

  private static Map<String, Long> assignments(String text) {
    Map<String, Long> values = new LinkedHashMap<>();
    Matcher next = ASSIGNMENT.matcher(text);
    for (int at = 0; at < text.length(); at = next.end()) {
      if (!next.region(at, text.length()).lookingAt()) {
        throw RequestError.invalid("Write constants as in K=4, LIMIT=10, not as '" + text + "'.");
      }
      if (values.put(Tokens.normalize(next.group(1)), Long.valueOf(next.group(2))) != null) {
        throw RequestError.invalid("'" + next.group(1) + "' is given twice.");
      }
    }
    return values;
  }

  private static Network load(Snapshot snapshot, Map<String, Long> constants) {
    LoadedModel loaded = ModelLoader.load(snapshot.text().content(), constants);
    for (var issue : loaded.diagnostics()) {
      if (issue.severity() == Severity.ERROR) {
        String place = issue.span().line() > 0 ? ", line " + issue.span().line() : "";
        throw RequestError.failed("With " + words(constants) + place + ": " + issue.message());
      }
    }
    return loaded.network().orElseThrow();
  }

  private static Sizes sizes(String text, Network network) {
    try {
      return SizeRequest.parse(text).sizesIn(network);
    } catch (IllegalArgumentException e) {
      throw RequestError.invalid("There is no such network: " + e.getMessage() + ".");
    }
  }

  private static String words(Map<String, Long> constants) {
    return constants.entrySet().stream()
        .map(constant -> constant.getKey() + " = " + constant.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Such as {@code Radio with 3 processes and K = 4}. */
  String title() {
    List<String> parts = new ArrayList<>();
    sizes.map(this::words).ifPresent(parts::add);
    if (!constants.isEmpty()) {
      parts.add(words(constants));
    }
    return network.name() + (parts.isEmpty() ? "" : " with " + String.join(" and ", parts));
  }

  private String words(Sizes chosen) {
    if (!network.hasNamedRoles()) {
      return Sizes.processes(chosen.total());
    }
    return IntStream.range(0, network.roles().size())
        .mapToObj(role -> chosen.of(role) + " × " + network.roles().get(role).name())
        .collect(Collectors.joining(", "));
  }
}
