package org.dtn.analysis.check;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.run.RunWording;
import org.dtn.analysis.views.Contact;
import org.dtn.analysis.views.Doubt;

/** Says what a verdict rests on, in the words of the model and not those of the engine. */
final class Reasons {
  private static final List<String> NUMBERS = List.of("one", "two", "three");
  private static final List<String> ORDINALS = List.of("another", "a third", "a fourth", "a fifth");

  private final Network network;
  private final Property property;

  Reasons(Question question) {
    this.network = question.network();
    this.property = question.property();
  }

  String shownBy(Witness witness) {
    Run run = witness.run();
    String kind = run.loop().isPresent() ? "an infinite run" : "a run";
    return "shown by "
        + kind
        + " of "
        + describe(run.sizes(network))
        + witness.idlers(property).stream().findFirst().map(idler -> waits(run, idler)).orElse("");
  }

  private String waits(Run run, int process) {
    int location = Configuration.endOf(network, run).location(process);
    return ", in which "
        + name(process)
        + " waits in '"
        + network.locations().get(location).name()
        + "' for ever: no invariant makes it leave";
  }

  String explored(List<Integer> roles) {
    String runs =
        describe(
            new Sizes(
                IntStream.range(0, network.roles().size())
                    .mapToObj(role -> Collections.frequency(roles, role))
                    .toList()),
            roles.size());
    return "by checking every run of " + runs;
  }

  String fromEarliestTimes() {
    if (network.edges().stream().noneMatch(Edge::needsOthers)) {
      return forAllSizes(", since no process depends on another");
    }
    return forAllSizes(", even if others are always in sight from the moment they can be");
  }

  String fromWindows() {
    return forAllSizes(", even if others are in sight whenever they can be");
  }

  String relaxed() {
    return forAllSizes(", from the times at which a process can be in each location");
  }

  String inOpenCrowd() {
    return forAllSizes(", whatever further processes do, and whenever");
  }

  /** The core is the role of each process that stands in every view. */
  String byViews(int crowd, List<Integer> core) {
    List<String> named =
        core.stream()
            .distinct()
            .filter(role -> role != Copies.ANY_ROLE)
            .map(role -> network.roles().get(role).name())
            .filter(name -> !name.isEmpty())
            .toList();
    boolean unique =
        core.stream()
            .allMatch(role -> role != Copies.ANY_ROLE && network.roles().get(role).isUnique());
    String beside =
        core.isEmpty()
            ? ""
            : " beside " + (unique ? String.join(" and ", named) : "the observed and counted ones");
    String some =
        NUMBERS.get(crowd - 1)
            + (core.isEmpty() ? "" : " further")
            + (crowd == 1 ? " process can do" : " processes can do together");
    return forAllSizes(", from all that any " + some + beside);
  }

  /** For a plain network whose summary has the run. */
  String withoutHelpers(int ruledOut) {
    return searched(ruledOut)
        + "; a larger one does if others can be in sight at the right times, but no way was found to arrange that "
        + "(they may stop time, or never be enough)";
  }

  /** For an extended network. */
  String unproved(int ruledOut, Optional<Doubt> doubt, boolean cutShort) {
    String lack =
        doubt.map(this::lack).orElse("the processes have too many states together for a proof");
    return searched(ruledOut)
        + ", but "
        + lack
        + (cutShort && doubt.isPresent() ? "; a finer proof was too large" : "");
  }

  private String lack(Doubt doubt) {
    if (doubt.contact().isEmpty()) {
      return "the proof for all sizes cannot count on further processes to send, to be in the way or to hold up time";
    }
    Contact contact = doubt.contact().get();
    String deed =
        contact.isMessage()
            ? "send '" + network.channels().get(contact.channel()).name() + "'"
            : "be seen in '" + contact.seen().name() + "'";
    int others = property.roles().size();
    String who =
        network.hasNamedRoles() || others > ORDINALS.size()
            ? "a further"
            : ORDINALS.get(Math.max(0, others - 1));
    List<String> places =
        IntStream.range(0, others)
            .mapToObj(process -> whereIs(process, doubt.locations().get(process)))
            .toList();
    return "for all that the proof knows, "
        + who
        + " process might "
        + deed
        + (places.isEmpty() ? "" : " while " + String.join(" and ", places));
  }

  private String whereIs(int process, int location) {
    String values = new RunWording(network).values(location);
    return name(process)
        + " is in '"
        + network.locations().get(location).name()
        + "'"
        + (values.isEmpty() ? "" : " with " + values);
  }

  private String name(int process) {
    return property.processes().isEmpty()
        ? "the observed process"
        : property.processes().get(process);
  }

  private String searched(int ruledOut) {
    if (ruledOut == 0) {
      return "even the smallest network has too many states to tell whether it " + decides();
    }
    return "no network of up to " + Sizes.processes(ruledOut) + " " + decides();
  }

  private String decides() {
    return property.isExistential() ? "has such a run" : "violates it";
  }

  private String forAllSizes(String grounds) {
    return (property.isExistential()
            ? "no network of any size has such a run"
            : "for every number of processes")
        + grounds;
  }

  private String describe(Sizes sizes) {
    return describe(sizes, sizes.total());
  }

  /** Such as {@code 3 processes (1 Server, 2 Client)}. */
  private String describe(Sizes sizes, long total) {
    if (network.roles().size() == 1 || sizes.total() != total) {
      return Sizes.processes(total);
    }
    return IntStream.range(0, network.roles().size())
        .filter(role -> sizes.of(role) > 0)
        .mapToObj(role -> sizes.of(role) + " " + network.roles().get(role).name())
        .collect(Collectors.joining(", ", Sizes.processes(total) + " (", ")"));
  }
}
