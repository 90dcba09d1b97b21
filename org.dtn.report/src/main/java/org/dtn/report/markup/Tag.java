package org.dtn.report.markup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dtn.analysis.model.Span;

/**
 * An element of HTML or SVG under construction. Text and attribute values can only enter through
 * escaping, so a user's words never become markup.
 */
public final class Tag {
  private static final Set<String> CHILDLESS = Set.of("meta", "input", "path", "rect", "circle");
  private static final Set<String> ENDS_LINE =
      Set.of("g", "tr", "section", "details", "li", "style", "head", "meta", "script");

  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  /** Tags, and strings that are ready to be written. */
  private final List<Object> children = new ArrayList<>();

  private Tag(String name) {
    this.name = name;
  }

  public static Tag of(String name) {
    return new Tag(name);
  }

  public static Tag of(String name, String classes) {
    return new Tag(name).addClass(classes);
  }

  /** A style sheet or script of our own, which is written as it is. */
  public static Tag embedding(String name, Asset asset) {
    Tag tag = new Tag(name);
    tag.children.add(asset.text());
    return tag;
  }

  public Tag set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  public Tag set(String attribute, long value) {
    return set(attribute, Long.toString(value));
  }

  public Tag set(String attribute, double value) {
    return set(attribute, number(value));
  }

  public Tag addClass(String classes) {
    if (!classes.isEmpty()) {
      attributes.merge("class", classes, (old, added) -> old + " " + added);
    }
    return this;
  }

  public Tag classIf(boolean condition, String classes) {
    return condition ? addClass(classes) : this;
  }

  /** Names the source text that this element stands for, if there is any. */
  public Tag source(Span span) {
    return span.equals(Span.NONE)
        ? this
        : set(
            "data-span",
            span.offset() + " " + span.length() + " " + span.line() + " " + span.column());
  }

  public Tag text(String text) {
    children.add(escape(text));
    return this;
  }

  public Tag add(Tag... tags) {
    return add(List.of(tags));
  }

  public Tag add(List<Tag> tags) {
    children.addAll(tags);
    return this;
  }

  /** Puts a child before all others, which in SVG is behind them. */
  public Tag prepend(Tag tag) {
    children.add(0, tag);
    return this;
  }

  /** A coordinate, to a tenth and in every locale alike. */
  public static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(out);
    return out.toString();
  }

  private void write(StringBuilder out) {
    out.append('<').append(name);
    attributes.forEach(
        (key, value) ->
            out.append(' ')
                .append(key)
                .append("=\"")
                .append(escape(value).replace("\"", "&quot;"))
                .append('"'));
    if (children.isEmpty() && CHILDLESS.contains(name)) {
      out.append("/>");
    } else {
      out.append('>');
      for (Object child : children) {
        if (child instanceof Tag tag) {
          tag.write(out);
        } else {
          out.append(child);
        }
      }
      out.append("</").append(name).append('>');
    }
    if (ENDS_LINE.contains(name)) {
      out.append('\n');
    }
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                default -> out.appendCodePoint(isLegalInXml(point) ? point : 0xFFFD);
              }
            });
    return out.toString();
  }

  private static boolean isLegalInXml(int point) {
    if (point < ' ') {
      return point == '\t' || point == '\n' || point == '\r';
    }
    return Character.getType(point) != Character.SURROGATE && point != 0xFFFE && point != 0xFFFF;
  }
}
