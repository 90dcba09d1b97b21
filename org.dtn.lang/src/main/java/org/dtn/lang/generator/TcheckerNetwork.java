package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Channel;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Term;

/**
 * The processes of a TChecker export, the observed ones first. A message is a synchronization of
 * the sender with everybody whose role can receive it, so whoever does not takes a self-loop.
 */
final class TcheckerNetwork {
  private static final List<String> RESERVED =
      List.of(
          "at", "clock", "edge", "event", "int", "location", "process", "step", "sync", "system");

  final Encoding encoding;
  final List<RoleEncoding> processes = new ArrayList<>();
  final int observed;

  private final List<Differences> differences;
  private final List<List<EncodedEdge>> transitions;
  private final List<Set<Integer>> heard;
  private final List<String> sendEvents;

  TcheckerNetwork(Subject subject, Optional<Property> property) {
    Sizes sizes = subject.sizesFor(property.stream().toList());
    if (property.isPresent() && !sizes.covers(property.get())) {
      Property each = property.get();
      throw new ExportException(
          "the property " + each.name() + " " + Subject.shortage(subject.network(), sizes, each),
          each.span());
    }
    encoding = new Encoding(SpelledOutValues.of(subject.network()), sizes, RESERVED, false);
    differences = encoding.roles.stream().map(Differences::new).toList();
    transitions = encoding.roles.stream().map(this::withSelfLoops).toList();
    heard = encoding.roles.stream().map(role -> role.receptions().keySet()).toList();
    sendEvents =
        encoding.channels.stream().map(name -> encoding.identifiers.fresh("send_" + name)).toList();
    List<Integer> first = property.map(Property::roles).orElse(List.of());
    observed = first.size();
    first.forEach(role -> processes.add(encoding.roles.get(role)));
    for (RoleEncoding role : encoding.roles) {
      transitions(role).forEach(transition -> differences(role).follow(transition.guard()));
    }
    property.ifPresent(
        each ->
            Stream.of(each.trigger(), each.condition())
                .forEach(side -> side.forEachAtom(this::follow)));
    Encoding.checkSize(parts(), encoding.network);
    for (RoleEncoding role : encoding.roles) {
      processes.addAll(
          Collections.nCopies(
              sizes.of(role.index) - Collections.frequency(first, role.index), role));
    }
  }

  private long parts() {
    long parts = 0;
    for (RoleEncoding role : encoding.roles) {
      long each =
          role.declared().size()
              + transitions(role).stream()
                  .mapToLong(transition -> cases(role, transition).size())
                  .sum();
      parts +=
          (each + encoding.channels.size() * encoding.sizes.total())
              * encoding.sizes.of(role.index);
    }
    return parts;
  }

  private List<EncodedEdge> withSelfLoops(RoleEncoding role) {
    if (encoding.sizes.total() == 1) {
      // An event that stands in no vector could happen on its own.
      return role.transitions.stream().filter(each -> !each.action().receives()).toList();
    }
    List<EncodedEdge> all = new ArrayList<>(role.transitions);
    role.receptions()
        .forEach(
            (channel, guards) -> {
              Channel declared = encoding.network.channels().get(channel);
              for (DeclaredLocation location : role.declared()) {
                int at = location.index();
                Term deaf =
                    declared.lossy()
                        ? Term.TRUE
                        : Terms.not(Term.or(guards.getOrDefault(at, List.of())));
                Alternatives.of(deaf, location.span())
                    .forEach(
                        guard ->
                            all.add(
                                EncodedEdge.added(
                                    at, at, guard, Action.receive(channel), location.span())));
              }
              Encoding.checkSize(all.size(), encoding.network);
            });
    return all;
  }

  List<EncodedEdge> transitions(RoleEncoding role) {
    return transitions.get(role.index);
  }

  Differences differences(RoleEncoding role) {
    return differences.get(role.index);
  }

  List<Differences.Case> cases(RoleEncoding role, EncodedEdge transition) {
    return differences(role).cases(transition.resets(), transition.span());
  }

  List<String> events() {
    return Stream.of(List.of("step"), encoding.channels, sendEvents).flatMap(List::stream).toList();
  }

  String event(Action action) {
    if (action.sends()) {
      return sendEvents.get(action.channel());
    }
    return action.receives() ? encoding.channels.get(action.channel()) : "step";
  }

  /** One vector for each channel and process, where anybody else can receive. */
  List<String> synchronizations() {
    List<String> vectors = new ArrayList<>();
    for (int channel = 0; channel < encoding.channels.size(); channel++) {
      for (int sender = 0; sender < processes.size(); sender++) {
        List<String> parts = new ArrayList<>(List.of("P" + sender + "@" + sendEvents.get(channel)));
        for (int other = 0; other < processes.size(); other++) {
          if (other != sender && heard.get(processes.get(other).index).contains(channel)) {
            parts.add("P" + other + "@" + encoding.channels.get(channel));
          }
        }
        if (parts.size() > 1) {
          vectors.add(String.join(":", parts));
        }
      }
    }
    return vectors;
  }

  TcheckerSyntax syntax(int process) {
    return new TcheckerSyntax(processes.get(process), "P" + process + "_", this::syntax);
  }

  /** The integer that follows the location of an observed process. */
  static Term at(int process) {
    return new Term.Of(process, Terms.integer("at"));
  }

  /** A condition of the property. */
  Term term(Condition condition) {
    Term term =
        Terms.of(
            condition,
            TcheckerNetwork::membership,
            clock -> new Term.Of(clock.process(), clock(clock)));
    return Terms.mapBounds(
        term,
        bound ->
            bound.left() instanceof Term.Of left
                    && bound.right() instanceof Term.Of right
                    && left.process() == right.process()
                ? differences(processes.get(left.process()))
                    .replace(
                        new Term.Bound(left.term(), right.term(), bound.relation(), bound.limit()),
                        left.process())
                : bound);
  }

  private void follow(Condition atom) {
    if (atom instanceof Condition.Compare compare
        && compare.left().isLocal()
        && compare.right().isLocal()
        && compare.left().process() == compare.right().process()) {
      differences(processes.get(compare.left().process()))
          .follow(Terms.of(compare, TcheckerNetwork::membership, this::clock));
    }
  }

  private Term clock(Clock clock) {
    return processes.get(clock.process()).role.clockTerm(clock.index());
  }

  private static Term membership(Condition.In in) {
    LocationSet set = in.locations();
    List<Term> ranges = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < set.size(); last++) {
      if (last + 1 == set.size() || set.get(last + 1) > set.get(last) + 1) {
        Term at = at(in.process());
        ranges.add(
            first == last
                ? Terms.compare(at, Relation.EQ, Term.of(set.get(first)))
                : Terms.and(
                    Terms.compare(at, Relation.GE, Term.of(set.get(first))),
                    Terms.compare(at, Relation.LE, Term.of(set.get(last)))));
        first = last + 1;
      }
    }
    return Term.or(ranges);
  }
}
