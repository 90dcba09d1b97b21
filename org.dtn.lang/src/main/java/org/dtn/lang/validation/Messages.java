package org.dtn.lang.validation;

import java.util.HashSet;
import java.util.Set;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.ChannelSymbol;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.syntax.Tokens;
import org.dtn.lang.text.Positions;

/** An edge that receives does only that, and each channel has both of its ends. */
final class Messages implements Validator {
  private final Scopes scopes;
  private final Tokens tokens;
  private final Problems problems;
  private final Set<Symbol> sent = new HashSet<>();
  private final Set<Symbol> received = new HashSet<>();

  Messages(Scopes scopes, Tokens tokens, Problems problems) {
    this.scopes = scopes;
    this.tokens = tokens;
    this.problems = problems;
  }

  @Override
  public void checkModel(Model model) {
    scopes.namespaces().forEach(each -> scopes.all(each, Statement.class).forEach(this::visit));
    for (ChannelDeclaration declaration : scopes.all(model, ChannelDeclaration.class)) {
      declaration.getChannels().forEach(this::checkEnds);
    }
  }

  private void visit(Statement statement) {
    if (statement instanceof Loop loop) {
      loop.getBody().forEach(this::visit);
    } else if (statement instanceof EdgeStatement edge) {
      if (edge.getSent() != null) {
        sent.add(Scopes.symbolOf(edge.getSent()));
      }
      if (edge.getReceived() != null) {
        received.add(Scopes.symbolOf(edge.getReceived()));
        refuse(edge.getSees(), "'sees'", "look at other processes");
        refuse(edge.getSent(), "'send'", "send");
      }
    }
  }

  private void refuse(Expression part, String word, String deed) {
    if (part != null) {
      int keyword = tokens.previous(tokens.indexAt(Positions.start(part)));

      String message =
          "An edge with 'receive' has no "
              + word
              + ". Receive into an 'urgent location', and "
              + deed
              + " on the edge that leaves it.";
      problems.add(
          Problem.at(part, Code.BAD_RECEIVE, message)
              .marking(tokens.start(keyword), Positions.end(part))
              .with(
                  Fix.of(
                      "Remove " + word,
                      tokens.end(tokens.previous(keyword)),
                      Positions.end(part),
                      "")));
    }
  }

  private void checkEnds(ChannelSymbol channel) {
    // A name that is unknown may be this channel, misspelled.
    boolean isSent = sent.contains(channel) || sent.contains(null);
    boolean isReceived = received.contains(channel) || received.contains(null);
    String name = Wording.quote(channel.getName());
    if (!isSent || !isReceived) {
      String message =
          isSent
              ? "No edge receives " + name + ", so sending it has no effect."
              : isReceived
                  ? "No edge sends " + name + ", so the edges that receive it are never taken."
                  : "No edge sends or receives " + name + ".";
      problems.add(Problem.atName(channel, Code.UNUSED_CHANNEL, message));
    }
  }
}
