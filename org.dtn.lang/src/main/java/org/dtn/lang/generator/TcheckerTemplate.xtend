package org.dtn.lang.generator

import java.util.Arrays
import java.util.List
import java.util.Optional
import org.dtn.analysis.model.Clock
import org.dtn.analysis.model.Condition
import org.dtn.analysis.model.Property

import static extension org.dtn.lang.generator.Escapes.*

/** TChecker's format, which has no templates: every process is spelled out. */
package class TcheckerTemplate {
  static val RESERVED = #["at", "clock", "edge", "event", "int", "location", "process", "sync", "system"]

  val Subject subject
  val List<Property> chosen
  val Encoding encoding
  val Differences differences

  new(Subject subject, Optional<Property> property) {
    this.subject = subject
    chosen = property.stream.toList
    encoding = new Encoding(subject.network, subject.processesFor(chosen), RESERVED, false)
    differences = new Differences(encoding, chosen)
    val edges = encoding.transitions.fold(0L)[sum, transition|sum + transition.cases.size]
    encoding.checkSize(encoding.processes * (edges + encoding.network.locations.size))
    if (observed > encoding.processes) {
      throw new ExportException(
        '''the property «chosen.head.name» observes «observed» processes, but the network has «encoding.processes»''',
        chosen.head.span)
    }
  }

  def Export write() {
    if (chosen.empty && !subject.network.properties.empty) {
      encoding.notes += "No property was chosen, so there is no observer and no label. Choose one with --property."
    }
    if (Comparisons.in(encoding.network, chosen).anyMatch[Comparisons.isDiagonal(it) && !Differences.isTracked(it)]) {
      encoding.notes += "The property compares clocks of different processes. TChecker's format allows that, but its algorithms refuse it."
    }
    encoding.noteLargeConstants("TChecker", chosen)
    new Export(file.toString, encoding.notes)
  }

  private def file() '''
    «"#".comment(subject.description)»
    «FOR property : chosen»
      #
      «instructions(property)»
    «ENDFOR»
    «FOR note : encoding.notes»
      #
      «"#".comment("Note: " + note)»
    «ENDFOR»

    system:«encoding.identifiers.legal(encoding.network.name)»

    event:step
    «IF Encoding.readsTime(chosen)»
      clock:1:time
    «ENDIF»
    «FOR counter : encoding.counters»
      int:1:0:«encoding.processes»:«counter.initial»:«counter.name»
    «ENDFOR»
    «FOR id : 0 ..< encoding.processes»

      «process(id)»
    «ENDFOR»
    «FOR property : chosen»

      «observer(property)»
    «ENDFOR»
  '''

  private def instructions(Property it) '''
    «"#".comment('''Property «name»: «text»''')»
    «IF !processes.empty»
      «"#".comment('''Observed: «FOR id : 0 ..< observed SEPARATOR ", "»«processes.get(id)» is P«id»«ENDFOR».''')»
    «ENDIF»
    «IF liveness»
      #   tck-liveness -a couvscc -l «Observer.LABEL» FILE
    «ELSE»
      #   tck-reach -a aLU-covreach -l «Observer.LABEL» FILE
    «ENDIF»
    # The property «IF existential»holds«ELSE»is violated«ENDIF» here exactly if that prints «IF liveness»CYCLE«ELSE»REACHABLE«ENDIF» true.
  '''

  private def process(int id) '''
    process:P«id»
    «FOR clock : encoding.clocks»
      clock:1:P«id»_«clock»
    «ENDFOR»
    «FOR difference : differences.all»
      int:1:0:«difference.lastPlace»:«difference.place(0)»:P«id»_«difference.name»
    «ENDFOR»
    «IF id < observed»
      int:1:«Transition.START»:«encoding.network.locations.size»:«encoding.initial»:P«id»_at
    «ENDIF»
    «FOR index : encoding.locationIndices»
      location:P«id»:«encoding.location(index)»«attributes(
        "initial:".when(index == encoding.initial),
        "committed:".when(index == Transition.START),
        attribute("invariant", encoding.invariant(index), id))»
    «ENDFOR»
    «FOR transition : encoding.transitions»
      «FOR split : transition.cases»
        «edge(transition, split, id)»
      «ENDFOR»
    «ENDFOR»
  '''

  private def edge(Transition transition, Differences.Case split, int id) {
    val guards = #[encoding.enabled(transition, Syntax.TCHECKER)[comparison(id)], write(split.guard, id)]
      .reject[it == write(Condition.TRUE, id)]
    val assignments = encoding.assignments(transition)[clockName(id)]
    split.places.forEach[name, place|assignments += '''P«id»_«name» = «place»''']
    if (id < observed) {
      assignments += '''P«id»_at = «transition.target»'''
    }
    '''edge:P«id»:«encoding.location(transition.source)»:«encoding.location(transition.target)»:step«attributes(
      guards.join("provided: ", " && ", "")[it], assignments.join("do: ", "; ", "")[it])»'''
  }

  private def cases(Transition transition) {
    differences.cases(transition.resets, encoding.span(transition))
  }

  private def observer(Property property) {
    val observer = new Observer(property, encoding.started(property))
    '''
      process:Observer
      «IF Observer.hasClock(property)»
        clock:1:waited
      «ENDIF»
      «FOR state : observer.states»
        location:Observer:«state.name»«attributes(
          "initial:".when(state === observer.states.head),
          "committed:".when(state.committed),
          ("labels: " + Observer.LABEL).when(state.name == Observer.LABEL),
          attribute("invariant", state.invariant, 0))»
      «ENDFOR»
      «FOR move : observer.moves»
        edge:Observer:«move.source»:«move.target»:step«attributes(
          attribute("provided", move.guard, 0), "do: waited = 0".when(move.resets))»
      «ENDFOR»
    '''
  }

  private def String attribute(String key, Condition condition, int id) {
    (key + ": " + write(condition, id)).when(condition != Condition.TRUE)
  }

  private def String write(Condition condition, int id) {
    Syntax.TCHECKER.write(encoding.bySingleLocations(condition)) [ atom |
      switch atom {
        Condition.In: '''P«atom.process»_at == «atom.locations.get(0)»'''
        Condition.Compare: atom.comparison(id)
      }
    ]
  }

  private def String comparison(Condition.Compare compare, int id) {
    if (Differences.isTracked(compare)) {
      '''P«id + compare.left.process»_«differences.test(compare)»'''
    } else {
      Syntax.comparison(compare)[clockName(id)]
    }
  }

  /** A clock of a property names its process; one of the automaton belongs to the given one. */
  private def String clockName(Clock clock, int id) {
    switch clock {
      case Clock.TIME: "time"
      case Observer.CLOCK: "waited"
      default: '''P«id + clock.process»_«encoding.clocks.get(clock.index)»'''
    }
  }

  private def int observed() {
    if (chosen.empty) 0 else chosen.head.observed
  }

  private static def String when(String attribute, boolean present) {
    if (present) attribute else ""
  }

  private static def String attributes(String... all) {
    Arrays.asList(all).reject[empty].join("{", " : ", "}")[it]
  }
}
