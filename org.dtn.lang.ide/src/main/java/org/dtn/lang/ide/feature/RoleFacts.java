package org.dtn.lang.ide.feature;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Channel;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Variable;
import org.dtn.lang.ide.verification.ResultWords;

/** The parts of hovers that tell of a role, a variable or a channel. */
final class RoleFacts {
  private static final int MOST_ROWS = 12;

  private RoleFacts() {}

  static void addRole(HoverText hover, Role role) {
    String count = Sizes.processes(role.least());
    if (role.open() && role.least() == 0) {
      hover.paragraph("A network has any number of processes of this role, none included.");
    } else {
      hover.paragraph(
          "Every network has "
              + (role.open() ? "at least " : "exactly ")
              + count
              + " of this role.");
    }
  }

  static void addVariable(HoverText hover, Network network, int role, String family) {
    List<Variable> variables = network.roles().get(role).variables();
    List<List<String>> rows =
        IntStream.range(0, variables.size())
            .filter(at -> variables.get(at).name().split("\\[")[0].equals(family))
            .limit(MOST_ROWS)
            .mapToObj(
                at -> {
                  Variable variable = variables.get(at);
                  var locations = network.locations().stream().filter(each -> each.role() == role);
                  return List.of(
                      variable.name(),
                      variable.text(variable.initial()),
                      PossibleValues.of(variable, at, locations));
                })
            .toList();
    hover.table(List.of("variable", "starts at", "may be"), rows);
  }

  static void addChannel(HoverText hover, Network network, int nameOffset) {
    List<Channel> channels = network.channels();
    IntPredicate meant = channel -> channels.get(channel).span().offset() == nameOffset;
    boolean lossy =
        IntStream.range(0, channels.size()).filter(meant).anyMatch(at -> channels.get(at).lossy());
    hover.paragraph(
        lossy
            ? "Each other process that can receive a message may also miss it."
            : "Every other process that can receive a message does, in the same step.");
    if (network.hasNamedRoles()) {
      hover.paragraph(
          "Sent by "
              + users(network, Action.Kind.SEND, meant)
              + ", and received by "
              + users(network, Action.Kind.RECEIVE, meant)
              + ".");
    }
  }

  private static String users(Network network, Action.Kind use, IntPredicate channel) {
    List<String> roles =
        network.edges().stream()
            .filter(edge -> edge.action().kind() == use && channel.test(edge.action().channel()))
            .map(edge -> network.roleAt(edge.source()).name())
            .distinct()
            .toList();
    return roles.isEmpty() ? "nobody" : ResultWords.list(roles);
  }
}
