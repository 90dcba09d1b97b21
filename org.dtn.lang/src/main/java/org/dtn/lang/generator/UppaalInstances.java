package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Action;
import org.dtn.analysis.model.Channel;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Term;

/**
 * The templates of a UPPAAL export: their names, their instances, and how their terms are written.
 */
final class UppaalInstances {
  final Encoding encoding;
  final UppaalLibrary library;
  final List<Template> templates = new ArrayList<>();

  /**
   * The template of a role.
   *
   * @param count the name of the constant that tells how many instances there are
   * @param type the name of the type of their numbers
   */
  record Template(
      RoleEncoding role, String name, int size, String count, String type, UppaalSyntax syntax) {}

  UppaalInstances(Encoding encoding) {
    this.encoding = encoding;
    library = new UppaalLibrary(encoding.identifiers);
    Identifiers identifiers = encoding.identifiers;
    boolean named = encoding.network.hasNamedRoles();
    for (RoleEncoding role : encoding.roles) {
      String name = identifiers.legal(named ? role.role.name() : encoding.network.name());
      templates.add(
          new Template(
              role,
              name,
              encoding.sizes.of(role.index),
              named ? identifiers.fresh("N_" + name) : "N",
              named ? identifiers.fresh(name + "_id") : "id_t",
              new UppaalSyntax(role, library)));
    }
  }

  Template templateOf(Property property, int process) {
    return templates.get(property.roles().get(process));
  }

  /** The number of one of a property's processes among the instances of its template. */
  static int idOf(Property property, int process) {
    return Collections.frequency(
        property.roles().subList(0, process), property.roles().get(process));
  }

  /** For a query, in which the property's processes are the first instances of their templates. */
  UppaalSyntax syntaxOf(Property property) {
    return new UppaalSyntax(
        encoding.roles.get(0),
        library,
        "",
        process -> {
          Template template = templateOf(property, process);
          return new UppaalSyntax(
              template.role(),
              library,
              template.name() + "(" + idOf(property, process) + ").",
              nobody -> null);
        });
  }

  /** A condition of a property, in the locations, variables and clocks of the instances. */
  Term term(Property property, Condition condition) {
    return Terms.of(
        condition,
        in -> {
          Term own =
              encoding.folding.membership(
                  in.locations(),
                  property.roles().get(in.process()),
                  declared -> Term.or(declared.stream().map(UppaalInstances::at).toList()));
          return Terms.rewrite(
              own,
              part ->
                  part instanceof Term.At || part instanceof Term.Name
                      ? new Term.Of(in.process(), part)
                      : part);
        },
        clock ->
            new Term.Of(
                clock.process(),
                encoding.roleOf(property, clock.process()).role.clockTerm(clock.index())));
  }

  static Term at(int location) {
    return new Term.At("", location, 1);
  }

  /** Lets a process miss a message on a lossy channel wherever it could receive it. */
  List<EncodedEdge> transitions(RoleEncoding role) {
    List<EncodedEdge> all = new ArrayList<>(role.transitions);
    role.receptions()
        .forEach(
            (channel, locations) -> {
              Channel declared = encoding.network.channels().get(channel);
              for (int at : declared.lossy() ? locations.keySet() : Set.<Integer>of()) {
                // UPPAAL warns of a receiver that does not test its target's invariant.
                for (Term guard : Alternatives.of(role.invariant(at), declared.span())) {
                  all.add(
                      EncodedEdge.added(at, at, guard, Action.receive(channel), declared.span()));
                }
              }
            });
    return all;
  }
}
