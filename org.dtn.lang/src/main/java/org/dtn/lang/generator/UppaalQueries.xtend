package org.dtn.lang.generator

import java.util.List
import java.util.Map
import org.dtn.analysis.model.Clock
import org.dtn.analysis.model.Condition
import org.dtn.analysis.model.Property

import static extension org.dtn.lang.generator.Escapes.*

/** Properties as UPPAAL's queries. It has no `within`, so a function watches each deadline. */
package class UppaalQueries {
  val Encoding encoding
  val String templateName
  val List<Property> deadlines
  val Map<String, String> pending = newHashMap
  val Map<String, String> waited = newHashMap

  new(Encoding encoding, String templateName, List<Property> properties) {
    this.encoding = encoding
    this.templateName = templateName
    deadlines = properties.filter[within.present].toList
    for (it : deadlines) {
      pending.put(name, encoding.identifiers.legal(name + "_pending"))
      waited.put(name, encoding.identifiers.legal(name + "_waited"))
    }
  }

  def boolean hasDeadlines() {
    !deadlines.empty
  }

  def CharSequence declarations() '''
    // Where each process is, and the deadlines that are running.
    int[«Transition.START»,«encoding.network.locations.size»] at[N] = {«(0 ..< encoding.processes).join(", ")[Transition.START.toString]»};
    «FOR it : deadlines»
      bool «pending.get(name)» = «kind != Property.Kind.LEADS_TO»;
      clock «waited.get(name)»;
    «ENDFOR»

    void watch() {
      «FOR it : deadlines»
        if («byVariables(Condition.and(encoding.started(it), condition))») {
          «pending.get(name)» = false;
        «IF kind == Property.Kind.LEADS_TO»
          } else if (!«pending.get(name)» && «byVariables(Condition.and(encoding.started(it), trigger))») {
            «pending.get(name)» = true;
            «waited.get(name)» = 0;
        «ENDIF»
        }
      «ENDFOR»
    }
  '''

  def CharSequence query(Property it) '''
    <query>
      <formula>«formula.xml»</formula>
      <comment>«'''«name»«processes.join("(", ", ", ")")[it]»: «text»'''.toString.oneLine.xml»</comment>
    </query>
  '''

  /** A process that has not yet picked its initial location must not decide a query. */
  private def String formula(Property it) {
    val started = encoding.started(it)
    val always = Condition.or(Condition.not(started), condition)
    val once = Condition.and(started, condition)
    if (within.present) {
      return '''A[] «pending.get(name)» imply «waited.get(name)» <= «within.asLong»'''
    }
    switch kind {
      case ALWAYS: "A[] " + always.byLocations
      case POSSIBLY: "E<> " + once.byLocations
      case EVENTUALLY: "A<> " + once.byLocations
      case POSSIBLY_ALWAYS: "E[] " + always.byLocations
      case LEADS_TO: '''(«Condition.and(started, trigger).byLocations») --> («condition.byLocations»)'''
    }
  }

  private def String byLocations(Condition condition) {
    Syntax.UPPAAL.write(encoding.bySingleLocations(condition)) [ atom |
      switch atom {
        Condition.In: '''«templateName»(«atom.process»).«encoding.location(atom.locations.get(0))»'''
        Condition.Compare: Syntax.comparison(atom)[clockName]
      }
    ]
  }

  private def String byVariables(Condition condition) {
    Syntax.UPPAAL.conjunct(encoding.bySingleLocations(condition)) [
      val atom = it as Condition.In
      '''at[«atom.process»] == «atom.locations.get(0)»'''
    ]
  }

  private def String clockName(Clock clock) {
    if (clock.local) '''«templateName»(«clock.process»).«encoding.clocks.get(clock.index)»''' else "time"
  }
}
