package org.dtn.lang.validation;

import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.Tokens;

/**
 * Runs the checks that need no values. What depends on values, such as the range of an index, is
 * found while the model is lowered.
 */
public final class Validators {
  private Validators() {}

  public static void check(Model model, Scopes scopes, Tokens tokens, Problems problems) {
    // A place gets one error, so the more telling validators come first.
    Validator[] validators = {
      new UniqueNames(scopes, problems),
      new Structure(scopes, tokens, problems),
      new Messages(scopes, tokens, problems),
      new MonotoneSees(problems),
      new Kinds(problems),
      new AllowedPlaces(problems),
      new Indexing(problems),
      new ObservedProcesses(scopes, problems),
      new RoleBoundaries(scopes, problems),
      new KnownNames(model, scopes, problems),
      new ConvexInvariants(problems),
      new ClockProducts(problems),
      new Deadlines(scopes, tokens, problems),
      new InitialLocations(scopes, problems),
      new Cycles(scopes, problems),
    };
    for (Validator validator : validators) {
      validator.checkModel(model);
    }
    Uses.forEach(
        model,
        use -> {
          for (Validator validator : validators) {
            validator.checkUse(use);
          }
        });
  }
}
