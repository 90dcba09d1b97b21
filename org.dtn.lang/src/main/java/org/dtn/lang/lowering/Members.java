package org.dtn.lang.lowering;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dtn.analysis.model.Term;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;

/** What each declared name stands for: one term, or one for each member of its family. */
final class Members {
  /** The members of a family in a row. A name that is no family has the one index 0. */
  record Block(String name, Bounds bounds, List<Term> members) {
    /** The member with an index. */
    Term get(long index, Origin origin) {
      return members.get(position(name, bounds, index, origin));
    }
  }

  private final IdentityHashMap<Symbol, Block> blocks = new IdentityHashMap<>();
  private final Map<Symbol, Term> wholes = new HashMap<>();

  static int position(String family, Bounds bounds, long index, Origin origin) {
    if (!bounds.contains(index)) {
      throw origin.reject(
          Code.INDEX_OUT_OF_RANGE,
          "The index " + index + " is out of range",
          Wording.quote(family)
              + (bounds.size() == 0 ? " has no members: its range is " : " has the indices ")
              + bounds
              + ".");
    }
    return (int) (index - bounds.from());
  }

  /** Such as {@code idle} or {@code high[0]}. */
  static String name(Indexed declared, long index) {
    return declared.getFamily() == null
        ? declared.getName()
        : declared.getName() + "[" + index + "]";
  }

  /** A name of a symbol as written outside its role. */
  static String qualified(Symbol symbol, String name) {
    return Scopes.namespaceOf(symbol) instanceof ProcessBlock role
        ? role.getName() + "." + name
        : name;
  }

  /** The index of a family, if it is one and has named it; or null. */
  static Index indexOf(Indexed declared) {
    return declared.getFamily() == null ? null : declared.getFamily().getIndex();
  }

  void define(Symbol symbol, Block block) {
    blocks.put(symbol, block);
  }

  Block of(Symbol symbol) {
    Block block = blocks.get(symbol);
    if (block == null) {
      throw Rejection.inherited();
    }
    return block;
  }

  /** Says what {@code f[*]} is for locations or labels, and {@code any} for a namespace. */
  void defineWhole(Symbol symbol, Term whole) {
    wholes.put(symbol, whole);
  }

  Term whole(Symbol symbol) {
    Term whole = wholes.get(symbol);
    if (whole == null) {
      throw Rejection.inherited();
    }
    return whole;
  }
}
