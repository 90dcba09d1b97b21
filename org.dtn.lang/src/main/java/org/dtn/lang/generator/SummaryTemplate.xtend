package org.dtn.lang.generator

import java.nio.charset.StandardCharsets
import java.util.List
import org.dtn.analysis.model.Condition
import org.dtn.analysis.model.Edge
import org.dtn.analysis.model.LocationSet
import org.dtn.analysis.model.Network
import org.dtn.analysis.model.Property
import org.dtn.analysis.result.Summary
import org.dtn.lang.Limits

import static extension org.dtn.lang.generator.Escapes.*

/** The summary automaton in the language itself. */
package class SummaryTemplate {
  val Summary summary
  val Network network
  val SummaryNames names
  val List<Families.Family> clocks

  new(Summary summary) {
    this.summary = summary
    network = LargeBounds.fit(summary.network)
    names = new SummaryNames(network)
    clocks = Families.of(network.clocks)
  }

  def Export write() {
    refuseOver(Limits.CLOCKS, network.clocks.size, "clocks")
    refuseOver(Limits.EDGES, network.edges.size, "edges")
    val flattened = names.flattened.map [
      '''The invariants of the family «it» follow no short rule, so its members are declared one by one.'''.toString
    ]
    val notes = (LargeBounds.notes(summary.network, network) + flattened).toList
    val text = file(notes).toString
    refuseOver(Limits.FILE_BYTES, text.getBytes(StandardCharsets.UTF_8).length, "bytes")
    new Export(text, notes)
  }

  private def void refuseOver(int limit, int needed, String what) {
    if (needed > limit) {
      throw new ExportException('''the summary needs «needed» «what», but a .dtn file may have «limit»''', network.span)
    }
  }

  private def file(List<String> notes) '''
    «"//".comment(Subject.summary(summary).description)»
    «FOR note : notes»
      //
      «"//".comment("Note: " + note)»
    «ENDFOR»
    network «network.name»
    «IF !clocks.empty»

      clock «clocks.join(", ")[declaration("")]»
    «ENDIF»

    «FOR declaration : names.locationDeclarations»
      location «declaration»
    «ENDFOR»
    initial «names.references(LocationSet.of("initial", network.initial)).join(", ")»
    «IF !names.labels.empty»

      «FOR label : names.labels.entrySet»
        label «label.key» = «label.value»
      «ENDFOR»
    «ENDIF»
    «IF !network.edges.empty»

      «FOR rounds : network.edges.groupBy[span].values»
        «FOR statement : Repetitions.fold(rounds.map[edge], names.index)»
          «statement»
        «ENDFOR»
      «ENDFOR»
    «ENDIF»
    «IF !network.properties.empty»

      «FOR property : network.properties»
        «property(property)»
      «ENDFOR»
    «ENDIF»
  '''

  private def String edge(Edge it) {
    val when = if (guard == Condition.TRUE) "" else " when " + names.write(guard, #[])
    '''«names.location(source)» -> «names.location(target)»«when»«reset(resets)»'''
  }

  private def String reset(List<Integer> resets) {
    clocks.flatMap [
      if (size > 1 && resets.containsAll(members)) {
        #[name + "[*]"]
      } else {
        members.filter[resets.contains(it)].map[network.clocks.get(it)]
      }
    ].join(" reset ", ", ", "")[it]
  }

  private def property(Property it) {
    val observed = names.processes(it)
    val operator = switch kind {
      case ALWAYS: "A[]"
      case POSSIBLY: "E<>"
      case EVENTUALLY: "A<>"
      case POSSIBLY_ALWAYS: "E[]"
      case LEADS_TO: names.write(trigger, observed) + " -->"
    }
    val deadline = if (within.present) " within " + within.asLong else ""
    '''property «name»«observed.join("(", ", ", ")")[it]»: «operator» «asImplication(condition, observed)»«deadline»'''
  }

  /** Lowering turns `a imply b` into `not a or b`. */
  private def String asImplication(Condition condition, List<String> observed) {
    if (condition instanceof Condition.Or) {
      val first = condition.operands.head
      if (first instanceof Condition.Not) {
        val rest = Condition.or(condition.operands.tail.toList)
        return names.write(first.operand, observed) + " imply " + names.write(rest, observed)
      }
    }
    names.write(condition, observed)
  }
}
