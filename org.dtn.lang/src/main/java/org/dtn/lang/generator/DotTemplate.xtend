package org.dtn.lang.generator

import java.util.BitSet
import java.util.List
import java.util.function.IntFunction
import org.dtn.analysis.model.Action
import org.dtn.analysis.model.DeclaredLocation
import org.dtn.analysis.model.Network
import org.dtn.analysis.model.Role
import org.dtn.analysis.model.Term
import org.dtn.analysis.model.TermText
import org.dtn.analysis.model.WrittenEdge
import org.dtn.analysis.model.WrittenRole

import static extension org.dtn.lang.generator.Escapes.*

/** Each role as written, for Graphviz. Guard locations have a double border, and edges that see are dashed. */
package class DotTemplate {
  static val READABLE_SIZE = 400
  static val INVARIANT = "#8a3ab9"
  static val GUARD = "#1a7f37"
  static val SEES = "#b4500a"
  static val RESET = "#0b5cad"
  static val MESSAGE = "#0e7490"
  static val REMARK = "#57606a"

  val Network network
  val IntFunction<String> remarks
  val List<WrittenRole> roles = newArrayList
  val BitSet guardLocations

  new(Network network, IntFunction<String> remarks) {
    this.network = network
    this.remarks = remarks
    val folding = new VariableFolding(network)
    for (role : 0 ..< network.roles.size) {
      roles += folding.role(role)
    }
    guardLocations = network.declaredGuardLocations
  }

  def Export write() {
    val notes = <String>newArrayList
    val locations = network.declaredLocations.size
    val edgeCount = roles.fold(0)[sum, role|sum + role.edges.size]
    if (locations + edgeCount > READABLE_SIZE) {
      notes += '''With «locations» locations and «edgeCount» edges this graph is too large to read. The format svg folds families; --const makes them smaller.'''
    }
    new Export('''
      «FOR note : notes»
        «"//".comment("Note: " + note)»
      «ENDFOR»
      digraph "«network.name»" {
        node [shape=box, style=rounded, fontname="Helvetica", fontsize=12]
        edge [fontname="Helvetica", fontsize=10]

        «FOR role : network.roles.indexed»
          «IF network.hasNamedRoles»
            subgraph "cluster «role.value.name»" {
              graph [label=«#[SourceLines.heading(role.value).xml].label», fontname="Helvetica"]
              «automaton(role.value, roles.get(role.key))»
            }
          «ELSE»
            «automaton(role.value, roles.get(role.key))»
          «ENDIF»
        «ENDFOR»
      }
    ''', notes)
  }

  private def automaton(Role role, WrittenRole it) '''
    «FOR location : locations.indexed»
      «location(role, location.value, invariants.get(location.key))»
    «ENDFOR»
    «FOR index : initial»
      "initial «index»" [shape=point]
      "initial «index»" -> «index.node»
    «ENDFOR»

    «FOR edge : edges»
      «FOR target : Terms.choices(edge.target)»
        «edge(role, edge, target)»
      «ENDFOR»
    «ENDFOR»
  '''

  private def location(Role role, DeclaredLocation it, Term invariant) {
    val lines = #['''<b>«name.xml»</b>''', coloured(INVARIANT, if (urgent) "urgent" else ""),
      line(role, INVARIANT, "", invariant), coloured(REMARK, remarks.apply(index))]
    '''«index.node» [label=«lines.label»«IF guardLocations.get(index)», peripheries=2, color="«SEES»"«ENDIF»]'''
  }

  private def edge(Role role, WrittenEdge it, Terms.Choice choice) {
    val message = channel.orElse(Term.TRUE)
    val lines = #[line(role, MESSAGE, "receive ", if (action == Action.Kind.RECEIVE) message else Term.TRUE),
      line(role, GUARD, "when ", Terms.and(guard, choice.when)), line(role, SEES, "sees ", sees),
      line(role, MESSAGE, "send ", if (action == Action.Kind.SEND) message else Term.TRUE),
      coloured(RESET, resets.join("reset ", ", ", "")[TermText.inside(role, it)]),
      coloured(RESET, SourceLines.assignments(role, it))]
    '''«source.node» -> «(choice.member as Term.At).first.node» [label=«lines.label»«IF sees != Term.TRUE», style=dashed, color="«SEES»"«ENDIF»]'''
  }

  private def node(int location) '''"«network.nameOf(network.declaredLocations.get(location))»"'''

  private static def String line(Role role, String colour, String keyword, Term term) {
    if (term == Term.TRUE) "" else coloured(colour, keyword + TermText.inside(role, term))
  }

  private static def String coloured(String colour, String text) {
    if (text.empty) "" else '''<font color="«colour»"> «text.oneLine.xml.replace("\\", "\\\\")» </font>'''
  }

  private static def String label(Iterable<String> lines) {
    if (lines.forall[empty]) '""' else lines.reject[empty].join("<", "<br/>", ">")[it]
  }
}
