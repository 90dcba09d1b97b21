package org.dtn.lang.ide.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.generator.Export;
import org.dtn.lang.generator.ExportException;
import org.dtn.lang.generator.Exports;
import org.dtn.lang.generator.Subject;
import org.dtn.lang.ide.client.RequestError;
import org.dtn.lang.ide.verification.Inquiry;
import org.dtn.lang.ide.verification.PropertyQuestions;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.syntax.Tokens;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;

/** Checks or exports a variant of the model. The text and its own results stay as they are. */
public final class VariantAnswers {
  private final Variant variant;
  private final Network network;
  private final Invocation invocation;
  private final Inquiry inquiry;
  private final ResultFiles files;

  public VariantAnswers(
      Variant variant, Invocation invocation, Inquiry inquiry, ResultFiles files) {
    this.variant = variant;
    this.invocation = invocation;
    this.inquiry = inquiry;
    this.files = files;
    network = variant.network();
  }

  public CommandResult check() {
    List<PropertyResult> results = properties().stream().map(this::verdict).toList();
    if (results.isEmpty()) {
      return CommandResult.warning("The model has no properties to check.");
    }
    JsonObject verdicts = new JsonObject();
    StringBuilder text = new StringBuilder(variant.title()).append("\n\n");
    for (PropertyResult result : results) {
      verdicts.addProperty(result.property().name(), ResultWords.of(result.verdict()));
      text.append(ResultWords.verdict(result)).append('\n');
    }
    results.stream()
        .flatMap(result -> RunStory.of(network, result).stream())
        .forEach(story -> text.append('\n').append(String.join("\n", story.lines())).append('\n'));
    return CommandResult.information(variant.title() + ": " + overview(results) + ".")
        .with("verdicts", verdicts)
        .with("text", text.toString())
        .with(temporary("check", ".txt", text.toString()));
  }

  private PropertyResult verdict(Property property) {
    if (variant.sizes().filter(sizes -> !sizes.covers(property)).isPresent()) {
      String reason = "it observes more processes than this network has";
      return PropertyResult.unknown(property, reason);
    }
    return inquiry.ask(PropertyQuestions.check(property, variant.sizes()));
  }

  /** Such as {@code a and b hold; c is violated}. */
  private static String overview(List<PropertyResult> results) {
    StringJoiner overview = new StringJoiner("; ");
    for (PropertyVerdict verdict : PropertyVerdict.values()) {
      List<String> names =
          results.stream()
              .filter(result -> result.verdict() == verdict)
              .map(result -> result.property().name())
              .toList();
      if (!names.isEmpty()) {
        overview.add(ResultWords.list(names) + " " + ResultWords.predicate(verdict, names.size()));
      }
    }
    return overview.toString();
  }

  public CommandResult export() {
    String format = invocation.option("format").orElse("");
    if (!format.equals("uppaal") && !format.equals("tchecker")) {
      throw invocation.invalid("an object whose format is uppaal or tchecker");
    }
    Optional<Path> target = invocation.option("file").map(invocation::target);
    List<String> chosen = properties().stream().map(Property::name).toList();
    try {
      Subject subject =
          variant
              .sizes()
              .map(sizes -> Subject.network(network, sizes))
              .orElseGet(() -> Subject.summary(inquiry.summary()));
      boolean uppaal = format.equals("uppaal");
      Export export =
          uppaal
              ? Exports.uppaal(subject, Placements.of(subject.network()))
              : Exports.tchecker(
                  subject,
                  subject.network().properties().stream()
                      .filter(property -> chosen.equals(List.of(property.name())))
                      .findFirst());
      StringJoiner message = new StringJoiner(" ");
      message.add(variant.sizes().isPresent() ? "Exported" : "Exported the summary automaton of");
      message.add(variant.title()).add(uppaal ? "to UPPAAL." : "to TChecker.");
      export.notes().forEach(message::add);
      return CommandResult.information(message.toString())
          .with("text", export.text())
          .with(
              target
                  .map(file -> files.write(file, export.text()))
                  .orElseGet(() -> temporary(format, uppaal ? ".xml" : ".tck", export.text())));
    } catch (ExportException e) {
      return CommandResult.warning(Words.sentence(e.getMessage()));
    }
  }

  /** All, or those that the options name: one, or the members of a family. */
  private List<Property> properties() {
    Optional<String> name = invocation.option("property").map(Tokens::normalize);
    List<Property> chosen =
        network.properties().stream()
            .filter(
                each ->
                    name.isEmpty()
                        || each.name().equals(name.get())
                        || each.family().equals(name.get()))
            .toList();
    if (name.isPresent() && chosen.isEmpty()) {
      throw RequestError.invalid("The model has no property '" + name.get() + "'.");
    }
    return chosen;
  }

  private Path temporary(String name, String extension, String content) {
    return files.writeTemporary(invocation.uri(), network.name() + "-" + name, extension, content);
  }
}
