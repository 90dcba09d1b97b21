package org.dtn.lang;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.text.Lines;

/**
 * All that is known of a text after loading it. Treat it, and the EMF model in it, as read-only.
 */
public final class LoadedModel {
  private final String text;
  private final Lines lines;
  private final Tokens tokens;
  private final Optional<Model> syntax;
  private final Optional<Scopes> scopes;
  private final Map<String, Long> constants;
  private final Optional<Network> network;
  private final List<ModelDiagnostic> diagnostics;
  private final List<Problem> problems;

  LoadedModel(
      String text,
      Tokens tokens,
      Optional<Model> syntax,
      Optional<Scopes> scopes,
      Map<String, Long> constants,
      Optional<Network> network,
      Problems problems) {
    this.text = text;
    this.lines = problems.lines();
    this.tokens = tokens;
    this.syntax = syntax;
    this.scopes = scopes;
    this.constants = constants;
    this.network = network;
    this.diagnostics = problems.diagnostics();
    this.problems = problems.all();
  }

  /** The text to which all offsets refer. It is empty for a file too large to decode. */
  public String text() {
    return text;
  }

  public Lines lines() {
    return lines;
  }

  /** The tokens; none if the text is too large or no model at all. */
  public Tokens tokens() {
    return tokens;
  }

  /**
   * The linked EMF model, also of a text with errors, where parts of it may be null. It is absent
   * if the text was refused before it was parsed to its end.
   */
  public Optional<Model> syntax() {
    return syntax;
  }

  /** The declarations of the model by namespace. Absent where the model is absent or unlinked. */
  public Optional<Scopes> scopes() {
    return scopes;
  }

  /** The values of the constants; none while the text has errors in its syntax or names. */
  public Map<String, Long> constants() {
    return constants;
  }

  /** The network, present exactly when there is no error. */
  public Optional<Network> network() {
    return network;
  }

  /** The errors and warnings, in the order of the text. */
  public List<ModelDiagnostic> diagnostics() {
    return diagnostics;
  }

  /** The same, with the elements at fault and in the order in which they were found. */
  public List<Problem> problems() {
    return problems;
  }

  public boolean hasErrors() {
    return network.isEmpty();
  }
}
