package org.dtn.analysis.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A growing set of slots. */
public final class Slots {
  private final TreeMap<Long, Stretch> byStart = new TreeMap<>();

  /** Adds a stretch and returns the parts of it that are new. */
  public List<Stretch> add(Stretch stretch) {
    List<Stretch> fresh = new ArrayList<>(1);
    long next = stretch.from();
    for (Stretch known : within(stretch)) {
      if (known.from() > next) {
        fresh.add(new Stretch(next, known.from() - 1));
      }
      next = known.to() + 1;
    }
    if (next <= stretch.to()) {
      fresh.add(new Stretch(next, stretch.to()));
    }
    if (!fresh.isEmpty()) {
      merge(stretch);
    }
    return fresh;
  }

  /** The members inside a range, ascending. */
  public List<Stretch> within(Stretch range) {
    List<Stretch> found = meeting(range);
    found.replaceAll(
        each -> new Stretch(Math.max(each.from(), range.from()), Math.min(each.to(), range.to())));
    return found;
  }

  /** The whole stretches that have a member inside a range, ascending. */
  public List<Stretch> meeting(Stretch range) {
    List<Stretch> found = new ArrayList<>(1);
    for (Map.Entry<Long, Stretch> entry = byStart.floorEntry(range.to());
        entry != null && entry.getValue().to() >= range.from();
        entry = byStart.lowerEntry(entry.getKey())) {
      found.add(entry.getValue());
    }
    Collections.reverse(found);
    return found;
  }

  public List<Stretch> all() {
    return List.copyOf(byStart.values());
  }

  private void merge(Stretch stretch) {
    long from = stretch.from();
    long to = stretch.to();
    for (Map.Entry<Long, Stretch> touching = byStart.floorEntry(to + 1);
        touching != null && touching.getValue().to() + 1 >= from;
        touching = byStart.floorEntry(to + 1)) {
      from = Math.min(from, touching.getValue().from());
      to = Math.max(to, touching.getValue().to());
      byStart.remove(touching.getKey());
    }
    byStart.put(from, new Stretch(from, to));
  }
}
