package org.dtn.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.PropertyResult;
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
        property -> list.add(item(property, Optional.ofNullable(byName.get(property.name())))));
    return section.add(list);
  }

  private static Tag item(Property property, Optional<PropertyResult> result) {
    Tag verdict =
        result
            .map(known -> known.verdict().name().toLowerCase(Locale.ROOT))
            .map(word -> Tag.of("span", "badge verdict " + word).text(word))
            .orElseGet(() -> Tag.of("span", "badge verdict").text("not checked"));
    String parameters =
        property.processes().isEmpty() ? "" : "(" + String.join(", ", property.processes()) + ")";
    Tag text =
        Tag.of("div")
            .add(
                Tag.of("code", "formula")
                    .source(property.span())
                    .add(Tag.of("b").text(property.name()))
                    .text(parameters + ": " + Words.oneLine(property.text())));
    result.ifPresent(
        known -> {
          Tag reason = Html.prose("p", known.reason()).addClass("muted");
          if (known.witness().isPresent()) {
            reason
                .text(" · ")
                .add(
                    Html.runLink(
                        RunStory.idOf(property),
                        property.isExistential() ? "Show witness" : "Show counterexample"));
          }
          text.add(reason);
        });
    return Tag.of("li").set("data-property", property.name()).add(verdict, text);
  }
}
