package org.dtn.lang.generator

import java.util.BitSet
import java.util.function.IntFunction
import org.dtn.analysis.model.Condition
import org.dtn.analysis.model.ConditionText
import org.dtn.analysis.model.Edge
import org.dtn.analysis.model.Network

import static extension org.dtn.lang.generator.Escapes.*

/** The automaton for Graphviz. Guard locations have a double border, and edges that see are dashed. */
package class DotTemplate {
  static val READABLE_SIZE = 400
  static val INVARIANT = "#8a3ab9"
  static val GUARD = "#1a7f37"
  static val SEES = "#b4500a"
  static val RESET = "#0b5cad"
  static val REMARK = "#57606a"

  val Network network
  val IntFunction<String> remarks
  val BitSet guardLocations

  new(Network network, IntFunction<String> remarks) {
    this.network = network
    this.remarks = remarks
    guardLocations = network.guardLocations
  }

  def Export write() {
    val notes = <String>newArrayList
    if (network.locations.size + network.edges.size > READABLE_SIZE) {
      notes += '''With «network.locations.size» locations and «network.edges.size» edges this graph is too large to read. The format svg folds families; --const makes them smaller.'''
    }
    new Export('''
      «FOR note : notes»
        «"//".comment("Note: " + note)»
      «ENDFOR»
      digraph "«network.name»" {
        node [shape=box, style=rounded, fontname="Helvetica", fontsize=12]
        edge [fontname="Helvetica", fontsize=10]

        «FOR index : 0 ..< network.locations.size»
          «location(index)»
        «ENDFOR»

        «FOR index : network.initial»
          "initial «index»" [shape=point]
          "initial «index»" -> «index.node»
        «ENDFOR»
        «FOR edge : network.edges»
          «edge(edge)»
        «ENDFOR»
      }
    ''', notes)
  }

  private def location(int index) {
    val location = network.locations.get(index)
    val lines = #['''<b>«location.name.xml»</b>''', line(INVARIANT, "", location.invariant),
      coloured(REMARK, remarks.apply(index))]
    '''«index.node» [label=«lines.label»«IF guardLocations.get(index)», peripheries=2, color="«SEES»"«ENDIF»]'''
  }

  private def edge(Edge it) {
    val lines = #[line(GUARD, "when ", guard), line(SEES, "sees ", sees),
      coloured(RESET, resets.join("reset ", ", ", "")[network.clocks.get(it)])]
    '''«source.node» -> «target.node» [label=«lines.label»«IF needsOthers», style=dashed, color="«SEES»"«ENDIF»]'''
  }

  private def node(int location) '''"«network.locationName(location)»"'''

  private def String line(String colour, String keyword, Condition condition) {
    if (condition == Condition.TRUE) "" else coloured(colour, keyword + ConditionText.of(network, condition))
  }

  private static def String coloured(String colour, String text) {
    if (text.empty) "" else '''<font color="«colour»"> «text.oneLine.xml.replace("\\", "\\\\")» </font>'''
  }

  private static def String label(Iterable<String> lines) {
    if (lines.forall[empty]) '""' else lines.reject[empty].join("<", "<br/>", ">")[it]
  }
}
