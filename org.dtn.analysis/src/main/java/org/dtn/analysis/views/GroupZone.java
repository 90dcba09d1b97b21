package org.dtn.analysis.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dtn.analysis.budget.Meter;

/** A zone that a group reaches, with what outsiders are known to do in it. */
final class GroupZone {
  private static final long BYTES = 300;

  final GroupState state;
  final long[] zone;

  /** What outsiders did last on a way here. */
  final Doubt doubt;

  private final Map<Contact, Outsiders.ContactZones> contactZones = new LinkedHashMap<>(4);
  private boolean aided;

  GroupZone(GroupState state, long[] zone, Doubt doubt) {
    this.state = state;
    this.zone = zone;
    this.doubt = doubt;
  }

  /** Roughly, with the zones of its contacts and its entries in an index. */
  static long bytes(Group group) {
    return BYTES + 32L * group.layout.size() * group.layout.size();
  }

  GroupSteps steps(Group group, Optional<Outsiders> outsiders, GroupSteps.Sink sink, Meter meter) {
    return new GroupSteps(
        group,
        state,
        (contact, onlyNews) ->
            outsiders.map(some -> zonesOf(some, contact, meter).zones(onlyNews)).orElse(List.of()),
        sink,
        meter);
  }

  Doubt doubtAfter(GroupSteps.Successor step) {
    return step.contact() == null ? doubt : Doubt.about(step.contact(), state);
  }

  /** Takes the steps that need an outsider, as far as the views allow more than the last time. */
  void takeNewSteps(Group group, Outsiders outsiders, GroupSteps.Sink sink, Meter meter) {
    boolean news = !aided;
    for (Map.Entry<Contact, Outsiders.ContactZones> entry : contactZones.entrySet()) {
      outsiders.update(entry.getValue(), state, zone, entry.getKey(), meter);
      news |= entry.getValue().hasNews();
    }
    if (news) {
      steps(group, Optional.of(outsiders), sink, meter).aided(zone);
      contactZones.values().forEach(Outsiders.ContactZones::markUsed);
      aided = true;
    }
  }

  private Outsiders.ContactZones zonesOf(Outsiders outsiders, Contact contact, Meter meter) {
    if (!contactZones.containsKey(contact)) {
      contactZones.put(contact, outsiders.newContactZones());
      outsiders.update(contactZones.get(contact), state, zone, contact, meter);
    }
    return contactZones.get(contact);
  }
}
