package org.dtn.analysis.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dtn.analysis.automaton.Clocks;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.zone.Dbm;

/**
 * Finds where in a zone of a group an outsider may make a contact. One location and one valuation
 * of the outsider must form a view with the core and with every choice of k - 1 other members.
 */
final class Outsiders {
  private static final int ENTRIES_PER_EFFORT = 32;
  private static final int MOST_PIECES_JOINED = 16;

  private final Group group;
  private final Group view;
  private final OutsiderIndex index;
  private final int core;
  private final boolean monitored;
  private final List<int[]> companies;
  private final int n;

  /** The dimension of a zone with the outsider's clocks at its end. */
  private final int wide;

  /** The parts of one zone in which one contact may be made, by the views filed so far. */
  static final class ContactZones {
    private final Federation parts;
    private int filedBefore;
    private int used;
    private boolean whole;

    private ContactZones(int n) {
      this.parts = new Federation(n);
    }

    List<long[]> zones(boolean onlyNews) {
      return parts.since(onlyNews ? used : 0);
    }

    boolean hasNews() {
      return parts.additions() > used;
    }

    /** The parts so far are no news from now on. */
    void markUsed() {
      used = parts.additions();
    }
  }

  /**
   * @param coreAt the process of the group for each one of the core
   * @param monitored whether the views follow the group's monitor
   */
  Outsiders(Group group, int[] coreAt, Group view, OutsiderIndex index, boolean monitored) {
    this.group = group;
    this.view = view;
    this.index = index;
    this.core = coreAt.length;
    this.monitored = monitored;
    int[] crowd =
        IntStream.range(0, group.count())
            .filter(process -> Arrays.stream(coreAt).noneMatch(each -> each == process))
            .toArray();
    this.companies = Arrangements.choices(coreAt, crowd, view.count() - core - 1);
    this.n = group.layout.size();
    this.wide = n + group.population.automaton().clocks();
  }

  ContactZones newContactZones() {
    return new ContactZones(n);
  }

  /**
   * Brings the zones of a contact up to date with the views. It is safe to call again after it was
   * cut short.
   */
  void update(ContactZones found, GroupState state, long[] zone, Contact contact, Meter meter) {
    int filed = index.filed();
    if (found.whole || found.filedBefore == filed) {
      return;
    }
    int additions = found.parts.additions();
    new Join(found, state, zone, contact, meter).run();
    if (!found.whole
        && found.parts.additions() > additions
        && found.parts.size() > 1
        && found.parts.size() <= MOST_PIECES_JOINED
        && Dbm.subtractAll(zone, found.zones(false), n, meter).isEmpty()) {
      // Pieces would split every zone that follows.
      add(found, zone, zone, meter);
    }
    found.filedBefore = filed;
  }

  private static void add(ContactZones found, long[] part, long[] zone, Meter meter) {
    Federation.Disjunct piece = found.parts.add(part, found.parts.additions(), meter);
    if (piece != null) {
      found.whole = Dbm.isIncluded(zone, piece.zone());
    }
  }

  /** For each clock of a view its place in the wide zone, given the members that form it. */
  private int[] places(int[] company) {
    int[] places = new int[view.layout.size()];
    for (int clock = 1; clock < Clocks.FIRST_LOCAL; clock++) {
      if (view.layout.has(clock)) {
        places[view.layout.place(clock, 0)] = group.layout.place(clock, 0);
      }
    }
    int[] processes = Arrangements.appended(company, group.count());
    for (int slot = 0; slot < processes.length; slot++) {
      for (int clock = Clocks.FIRST_LOCAL; clock < Clocks.local(wide - n); clock++) {
        places[view.layout.place(clock, slot)] = group.layout.place(clock, processes[slot]);
      }
    }
    return places;
  }

  /** Tries the combinations of one view for each company, of which at least one is new. */
  private final class Join {
    private final ContactZones found;
    private final GroupState state;
    private final long[] zone;
    private final Contact contact;
    private final Meter meter;
    private final int[][] members = new int[companies.size()][];
    private final int[][] places = new int[companies.size()][];
    private final Federation[] views = new Federation[companies.size()];
    private int lastWithNews;

    Join(ContactZones found, GroupState state, long[] zone, Contact contact, Meter meter) {
      this.found = found;
      this.state = state;
      this.zone = zone;
      this.contact = contact;
      this.meter = meter;
    }

    void run() {
      meter.tick();
      List<Map<Integer, Federation>> rows = new ArrayList<>(members.length);
      for (int each = 0; each < members.length; each++) {
        members[each] = Arrangements.sorted(companies.get(each), core, state.locations);
        int[] company = Arrangements.apply(members[each], members[each].length, state.locations);
        rows.add(index.beside(company, monitored ? state.stage : 0, contact.channel()));
      }
      Set<Integer> candidates = Collections.min(rows, Comparator.comparingInt(Map::size)).keySet();
      meter.spend(candidates.size() / 4);
      for (int location : candidates) {
        if (!found.whole
            && (contact.isMessage() || contact.seen().contains(location))
            && hasNews(rows, location)) {
          Arrays.setAll(
              places, each -> places[each] == null ? places(members[each]) : places[each]);
          combine(Zones.resized(zone, n, wide), 0, false);
        }
      }
    }

    private boolean hasNews(List<Map<Integer, Federation>> rows, int location) {
      lastWithNews = -1;
      for (int each = 0; each < views.length; each++) {
        views[each] = rows.get(each).get(location);
        if (views[each] == null) {
          return false;
        }
        lastWithNews = views[each].lastSerial() >= found.filedBefore ? each : lastWithNews;
      }
      return lastWithNews >= 0;
    }

    private void combine(long[] joint, int company, boolean anyNew) {
      long[] part = Zones.resized(joint, wide, n);
      if (company == views.length) {
        add(found, part, zone, meter);
      } else if (found.parts.including(part, meter) == null) {
        int since = anyNew || company < lastWithNews ? -1 : found.filedBefore;
        long[] least = Zones.touching(joint, wide, places[company]);
        for (Federation.Disjunct piece : views[company].atLeast(least, since, meter)) {
          long[] narrower =
              found.whole ? null : Zones.intersection(joint, wide, piece.zone(), places[company]);
          meter.spend(joint.length / ENTRIES_PER_EFFORT);
          meter.tick();
          if (narrower != null) {
            combine(narrower, company + 1, anyNew || piece.serial >= found.filedBefore);
          }
        }
      }
    }
  }
}
