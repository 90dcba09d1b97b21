package org.dtn.lang.validation;

import java.util.List;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.TokenKind;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.text.Positions;

/** Declarations stand at their level, and have the parts that they need. */
record Structure(Scopes scopes, Tokens tokens, Problems problems) implements Validator {
  private static final int MOST_FIXES = 4;

  @Override
  public void checkModel(Model model) {
    List<Namespace> namespaces = scopes.namespaces();
    for (Namespace namespace : namespaces) {
      for (Declaration declaration : namespace.getDeclarations()) {
        if (namespaces.size() > 1) {
          checkLevel(declaration, namespace);
        }
        if ((declaration instanceof LocationDeclaration locations && locations.isUrgent())
            || (declaration instanceof ChannelDeclaration channels && channels.isLossy())) {
          checkModifier(declaration);
        } else if (declaration instanceof VariableSymbol variable) {
          checkVariable(variable);
        } else if (declaration instanceof Constant constant
            && constant.getValue() == null
            && constant.getFamily() == null) {
          String range = "[0.." + (constant.getValues().size() - 1) + "]";
          problems.add(
              Problem.atName(
                      constant,
                      Code.MISSING_RANGE,
                      "A list of values needs the range of its indices.")
                  .replaceBy(constant.getName() + range));
        }
      }
    }
  }

  private void checkLevel(Declaration declaration, Namespace namespace) {
    boolean global =
        declaration instanceof ProcessBlock
            || declaration instanceof ChannelDeclaration
            || declaration instanceof PropertyDeclaration;
    if (declaration instanceof Constant
        || declaration instanceof Label
        || global == (namespace instanceof Model)) {
      return;
    }
    String message =
        global
            ? "Roles, channels and properties stand at the top level. Move this out of "
                + Wording.quote("process " + namespace.getName())
                + "."
            : "In a model with 'process' blocks, clocks, variables, locations and edges belong to a role. Move this into a block.";
    int first = tokens.indexAt(Positions.start(declaration));
    Problem problem =
        Problem.at(declaration, Code.MISPLACED_DECLARATION, message)
            .marking(tokens.start(first), tokens.end(first));
    if (global) {
      problem = problem.with(Moves.outOfBlock(declaration, problems.lines()));
    } else {
      for (ProcessBlock role :
          scopes.all(namespace, ProcessBlock.class).stream().limit(MOST_FIXES).toList()) {
        problem = problem.with(Moves.into(role, declaration, problems.lines()));
      }
    }
    problems.add(problem);
  }

  /** In {@code location a urgent} the word belongs to the declaration on the next line. */
  private void checkModifier(Declaration declaration) {
    int word = tokens.indexAt(Positions.start(declaration));
    int keyword = tokens.next(word);
    boolean written = tokens.kind(word) == TokenKind.URGENT || tokens.kind(word) == TokenKind.LOSSY;
    if (written && !tokens.startsLine(word) && tokens.startsLine(keyword)) {
      String meant = Wording.quote(tokens.text(word) + " " + tokens.text(keyword) + " name");
      String message =
          Wording.quote(tokens.text(word))
              + " applies to the declaration after it, not to the one before it. Write "
              + meant
              + ".";
      problems.add(
          Problem.at(declaration, Code.STRAY_MODIFIER, message)
              .marking(tokens.start(word), tokens.end(word)));
    }
  }

  private void checkVariable(VariableSymbol variable) {
    if (variable.getRange() != null
        || (variable.getValue() != null && Expressions.isBoolean(variable))) {
      return;
    }
    String name = variable.getName();
    String message =
        "A variable needs a range, as in 'var "
            + name
            + " in 0..3', or is a Boolean, as in 'var "
            + name
            + " = false'.";
    int end =
        variable.getFamily() == null
            ? Positions.nameEnd(variable)
            : Positions.end(variable.getFamily());
    Problem problem =
        Problem.atName(variable, Code.MISSING_RANGE, message)
            .with(Fix.of("Add a range", end, end, " in 0..3"));
    problems.add(
        variable.getValue() == null
            ? problem.with(Fix.of("Make it a Boolean", end, end, " = false"))
            : problem);
  }
}
