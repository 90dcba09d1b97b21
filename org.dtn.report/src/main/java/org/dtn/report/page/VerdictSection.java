package org.dtn.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.report.markup.Tag;
import org.dtn.report.results.ModelResults;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;

/** Each property with its verdict, what that rests on, and a link to its run. */
final class VerdictSection {
  private VerdictSection() {}

  static Tag of(ModelResults results) {
    Tag section = Html.section("verdicts", "Verdicts");
    List<Property> properties = results.network().properties();
    if (properties.isEmpty()) {
      return section.add(Tag.of("p", "muted").text("The model has no properties."));
    }
    Map<String, PropertyResult> byName = new HashMap<>();
    results.properties().forEach(result -> byName.put(result.property().name(), result));
    Tag list = Tag.of("ul", "items");
    properties.forEach(
        property ->
            list.add(
                item(
                    results.network(),
                    property,
                    Optional.ofNullable(byName.get(property.name())))));
    return section.add(list);
  }

  /** The observed processes as declared. A role of one process is named, and is not among them. */
  private static String parameters(Network network, Property property) {
    StringJoiner text = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (int process = 0; process < property.processes().size(); process++) {
      Role role = network.roles().get(property.roles().get(process));
      if (!role.isUnique()) {
        text.add(
            property.processes().get(process) + (role.name().isEmpty() ? "" : ": " + role.name()));
      }
    }
    return text.toString();
  }

  private static String linkText(PropertyResult result) {
    if (result.property().isExistential()) {
      return "Show witness";
    }
    return result.verdict() == PropertyVerdict.VIOLATED ? "Show counterexample" : "Show a slow run";
  }

  private static Tag item(Network network, Property property, Optional<PropertyResult> result) {
    Tag verdict =
        result
            .map(known -> known.verdict().name().toLowerCase(Locale.ROOT))
            .map(word -> Tag.of("span", "badge verdict " + word).text(word))
            .orElseGet(() -> Tag.of("span", "badge verdict").text("not checked"));
    Tag text =
        Tag.of("div")
            .add(
                Tag.of("code", "formula")
                    .source(property.span())
                    .add(Tag.of("b").text(property.name()))
                    .text(parameters(network, property) + ": " + Words.oneLine(property.text())));
    result.ifPresent(
        known -> {
          String deadline =
              known
                  .deadline()
                  .filter(unused -> known.verdict() != PropertyVerdict.VIOLATED)
                  .map(Deadline::text)
                  .orElse("");
          // The reason for a deadline starts with it, and that part is the answer.
          int answer = known.reason().startsWith(deadline) ? deadline.length() : 0;
          Tag reason = Html.prose("p", known.reason().substring(answer)).addClass("muted");
          if (answer > 0) {
            reason.prepend(Tag.of("b", "deadline").text(deadline));
          }
          if (known.witness().isPresent()) {
            reason.text(" · ").add(Html.runLink(RunStory.idOf(property), linkText(known)));
          }
          text.add(reason);
        });
    return Tag.of("li").set("data-property", property.name()).add(verdict, text);
  }
}
