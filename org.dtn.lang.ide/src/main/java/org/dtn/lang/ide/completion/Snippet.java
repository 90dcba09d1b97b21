package org.dtn.lang.ide.completion;

import java.util.List;

/** A template for a whole declaration. */
record Snippet(String label, String detail, String body) {
  static final Snippet NETWORK =
      new Snippet(
          "network",
          "a small model to start from",
          """
          network ${1:Name}

          clock x

          location idle
          location busy invariant x <= 2
          initial idle

          idle -> busy reset x
          busy -> idle when x >= 1

          property finishes: busy --> idle within 2
          """);

  static final List<Snippet> STATEMENTS =
      List.of(
          new Snippet(
              "edge",
              "source -> target when … reset …",
              "${1:source} -> ${2:target} when ${3:x >= 1} reset ${4:x}"),
          new Snippet(
              "edge", "source -> target sees …", "${1:source} -> ${2:target} sees ${3:other}"),
          new Snippet("for", "for i in 0..K-1 { … }", "for ${1:i} in ${2:0}..${3:K-1} {\n  $0\n}"));

  static final List<Snippet> DECLARATIONS =
      List.of(
          new Snippet("const", "const K = 3", "const ${1:K} = ${2:3}"),
          new Snippet(
              "location",
              "location name invariant …",
              "location ${1:name} invariant ${2:x} <= ${3:1}"),
          new Snippet("location", "location name[0..K-1]", "location ${1:name}[${2:0}..${3:K-1}]"),
          new Snippet("label", "label name = …", "label ${1:name} = $0"),
          new Snippet("property", "never: A[] not …", "property ${1:name}: A[] not $0"),
          new Snippet("property", "reachable: E<> …", "property ${1:name}: E<> $0"),
          new Snippet(
              "property",
              "answered in time: … --> … within …",
              "property ${1:name}: ${2:request} --> ${3:answer} within ${4:10}"),
          new Snippet(
              "property",
              "two processes exclude each other",
              "property ${1:name}(p, q): A[] not (p.${2:critical} and q.${2:critical})"));
}
