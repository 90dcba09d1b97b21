package org.dtn.lang;

import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Refusal;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.lowering.Lowering;
import org.dtn.lang.scoping.Linker;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.Admission;
import org.dtn.lang.syntax.ModelParser;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.text.Lines;
import org.dtn.lang.text.Positions;
import org.dtn.lang.text.TextFile;
import org.dtn.lang.validation.PersistentGuards;
import org.dtn.lang.validation.Validators;
import org.dtn.lang.validation.WellFormedness;

/**
 * The way from text to network: scan, parse, link, validate, lower. A stage that finds an error is
 * the last to report. Bad input gives diagnostics, never an exception. Threads may load at once.
 */
public final class ModelLoader {
  private final String text;
  private final Problems problems;
  private Tokens tokens = Tokens.scan("");
  private Optional<Model> syntax = Optional.empty();
  private Optional<Scopes> builtScopes = Optional.empty();
  private Map<String, Long> constants = Map.of();
  private Optional<Network> network = Optional.empty();

  private ModelLoader(String text) {
    this.text = text;
    this.problems = new Problems(Lines.of(text));
  }

  public static LoadedModel load(String text) {
    return load(text, Map.of());
  }

  /** Loads a text, with these values in place of the model's own for some constants. */
  public static LoadedModel load(String text, Map<String, Long> constants) {
    ModelLoader loader = new ModelLoader(text);
    return loader.run(Admission.check(text), () -> loader.loadStages(constants));
  }

  /** Loads the content of a file in any encoding that {@link TextFile} knows. */
  public static LoadedModel load(byte[] bytes, Map<String, Long> constants) {
    Optional<Problem> tooLarge = Admission.checkSize(bytes.length);
    return tooLarge.isPresent()
        ? new ModelLoader("").run(tooLarge, () -> {})
        : load(TextFile.decode(bytes).text(), constants);
  }

  /** Only scans and parses: the model is unlinked, and the diagnostics are of its syntax. */
  public static LoadedModel parse(String text) {
    ModelLoader loader = new ModelLoader(text);
    return loader.run(Admission.check(text), loader::parse);
  }

  /**
   * Runs the later stages on a model as it is now, however it came about, and leaves it unchanged.
   * Places, fixes and quotations refer to the text that it was once parsed from, if any.
   */
  public static LoadedModel check(Model model) {
    ModelLoader loader = new ModelLoader(Positions.source(model));
    return loader.run(Optional.empty(), () -> loader.checkStages(model));
  }

  private LoadedModel run(Optional<Problem> objection, Runnable stages) {
    try {
      if (objection.isPresent()) {
        problems.add(objection.get());
      } else {
        stages.run();
      }
    } catch (Refusal refusal) {
      problems.add(refusal);
    }
    return new LoadedModel(text, tokens, syntax, builtScopes, constants, network, problems);
  }

  private void parse() {
    tokens = Tokens.scan(text);
    syntax = Optional.of(ModelParser.parse(tokens, problems));
  }

  private void loadStages(Map<String, Long> overrides) {
    parse();
    Model model = syntax.orElseThrow();
    Scopes scopes = Scopes.of(model);
    builtScopes = Optional.of(scopes);
    Linker.link(model, scopes);
    if (validate(model, scopes)) {
      lower(model, scopes, overrides);
    }
  }

  private void checkStages(Model model) {
    tokens = Tokens.scan(text);
    syntax = Optional.of(model);
    WellFormedness.checkParts(model, problems);
    Scopes scopes = Scopes.of(model);
    builtScopes = Optional.of(scopes);
    if (validate(model, scopes)) {
      WellFormedness.checkReferences(model, scopes, problems);
      lower(model, scopes, Map.of());
    }
  }

  private boolean validate(Model model, Scopes scopes) {
    if (!problems.hasErrors()) {
      Validators.check(model, scopes, tokens, problems);
    }
    return !problems.hasErrors();
  }

  private void lower(Model model, Scopes scopes, Map<String, Long> overrides) {
    if (problems.hasErrors()) {
      return;
    }
    Lowering lowering = new Lowering(model, scopes, tokens, overrides, problems);
    constants = lowering.constants();
    network = lowering.network();
    if (network.isPresent()) {
      PersistentGuards.check(network.get(), lowering::symbolOf, tokens, problems);
    }
  }
}
