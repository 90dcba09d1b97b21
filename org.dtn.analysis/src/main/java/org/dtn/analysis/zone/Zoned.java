package org.dtn.analysis.zone;

/** Something that an index can file under a zone, which must not change. */
public interface Zoned {
  long[] zone();
}
