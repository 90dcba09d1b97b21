package org.dtn.lang.generator

import java.util.List
import java.util.Optional
import org.dtn.analysis.model.Clock
import org.dtn.analysis.model.Condition
import org.dtn.analysis.model.Property

import static extension org.dtn.lang.generator.Escapes.*

/** UPPAAL's XML: one template, with an instance for each process. */
package class UppaalTemplate {
  static val MAX_PROCESSES = 32767

  val Subject subject
  val List<Property> properties
  val Encoding encoding
  val Drawing drawing
  val String templateName
  val UppaalQueries queries

  new(Subject subject, Optional<Placement> placement) {
    val network = subject.network
    val size = subject.processesFor(network.properties)
    if (size > MAX_PROCESSES) {
      throw new ExportException('''the export numbers at most «MAX_PROCESSES» processes, not «size»''', network.span)
    }
    this.subject = subject
    properties = network.properties.filter[observed <= size].toList
    encoding = new Encoding(network, size, UppaalWords.RESERVED, properties.exists[within.present])
    drawing = new Drawing(network, placement)
    templateName = encoding.identifiers.legal(network.name)
    queries = new UppaalQueries(encoding, templateName, properties)
  }

  def Export write() {
    for (it : subject.network.properties.filter[observed > encoding.processes]) {
      encoding.notes += '''The property «name» is left out: it observes «observed» processes.'''
    }
    val liveness = properties.filter[isLiveness].map[name]
    if (!liveness.empty) {
      encoding.notes += '''UPPAAL's A<>, E[] and --> also count runs on which time stops or converges, so its answer may differ for: «liveness.join(", ")».'''
    }
    encoding.noteLargeConstants("UPPAAL", properties)
    new Export(file.toString, encoding.notes)
  }

  private def file() '''
    <?xml version="1.0" encoding="utf-8"?>
    <nta>
    <declaration>«declarations.xml»</declaration>
    <template>
      <name>«templateName»</name>
      <parameter>const id_t id</parameter>
      <declaration>«encoding.clocks.join("clock ", ", ", ";")[it]»</declaration>
      «FOR index : encoding.locationIndices»
        «location(index)»
      «ENDFOR»
      <init ref="«reference(encoding.initial)»"/>
      «FOR transition : encoding.transitions»
        «transition(transition)»
      «ENDFOR»
    </template>
    <system>system «templateName»;</system>
    <queries>
      «FOR property : properties»
        «queries.query(property)»
      «ENDFOR»
    </queries>
    </nta>
  '''

  private def declarations() '''
    «"//".comment(subject.description)»
    «FOR note : encoding.notes»
      //
      «"//".comment("Note: " + note)»
    «ENDFOR»

    const int N = «encoding.processes»;
    typedef int[0,N-1] id_t;
    «IF Encoding.readsTime(properties)»
      clock time;
    «ENDIF»
    «IF !encoding.counters.empty»

      // The number of processes in each place that some edge needs to see.
      «FOR counter : encoding.counters»
        int[0,N] «counter.name» = «IF counter.initial > 0»N«ELSE»0«ENDIF»;
      «ENDFOR»
    «ENDIF»
    «IF queries.hasDeadlines»

      «queries.declarations»
    «ENDIF»
  '''

  private def location(int index) {
    val centre = drawing.centre(index)
    val invariant = encoding.invariant(index)
    '''
      <location id="«reference(index)»" «centre.position»>
        <name «centre.moved(14, -2 * Drawing.LINE_HEIGHT).position»>«encoding.location(index)»</name>
        «IF invariant != Condition.TRUE»
          «label("invariant", centre.moved(14, Drawing.LINE_HEIGHT / 2),
            Syntax.UPPAAL.write(invariant)[comparison(it as Condition.Compare)])»
        «ENDIF»
        «IF index == Transition.START»
          <committed/>
        «ENDIF»
      </location>
    '''
  }

  private def transition(Transition transition) {
    val route = drawing.route(transition)
    val assignments = encoding.assignments(transition)[clockName]
    if (queries.hasDeadlines) {
      assignments += #["at[id] = " + transition.target, "watch()"]
    }
    '''
      <transition>
        <source ref="«reference(transition.source)»"/>
        <target ref="«reference(transition.target)»"/>
        «IF transition.guard != Condition.TRUE || transition.sees != Condition.TRUE»
          «label("guard", route.label, encoding.enabled(transition, Syntax.UPPAAL)[comparison])»
        «ENDIF»
        «IF !assignments.empty»
          «label("assignment", route.label.moved(0, Drawing.LINE_HEIGHT), assignments.join(", "))»
        «ENDIF»
        «FOR bend : route.bends»
          <nail «bend.position»/>
        «ENDFOR»
      </transition>
    '''
  }

  private def String comparison(Condition.Compare compare) {
    Syntax.comparison(compare)[clockName]
  }

  private def String clockName(Clock clock) {
    encoding.clocks.get(clock.index)
  }

  private static def label(String kind, Placement.Point point, String text)
    '''<label kind="«kind»" «point.position»>«text.xml»</label>'''

  private static def position(Placement.Point it) '''x="«x»" y="«y»"'''

  private static def reference(int location) '''id«location - Transition.START»'''
}
