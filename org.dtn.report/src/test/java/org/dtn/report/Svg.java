package org.dtn.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A picture read back by an XML parser, and measured without the code that drew it. */
public final class Svg {
  /** The advance of DejaVu Sans Mono and Menlo at 12 px. */
  private static final double ADVANCE = 12 * 1233.0 / 2048;

  private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");

  private final Element root;

  public Svg(String text) {
    try {
      root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(text)))
              .getDocumentElement();
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("not well-formed: " + text, e);
    }
  }

  public static List<Element> within(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(index -> (Element) found.item(index))
        .toList();
  }

  public static List<Element> within(Element parent, String tag, String className) {
    return within(parent, tag).stream().filter(each -> hasClass(each, className)).toList();
  }

  public static boolean hasClass(Element element, String className) {
    return List.of(element.getAttribute("class").split(" ")).contains(className);
  }

  public static List<String> texts(Element parent) {
    return within(parent, "text").stream().map(Element::getTextContent).toList();
  }

  public static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  /** The room that a text or a rect takes. */
  public static Rectangle2D bounds(Element element) {
    double x = number(element, "x");
    double y = number(element, "y");
    if (element.getTagName().equals("rect")) {
      return new Rectangle2D.Double(x, y, number(element, "width"), number(element, "height"));
    }
    double width =
        element
            .getTextContent()
            .codePoints()
            .mapToDouble(point -> Character.isIdeographic(point) ? 12 : ADVANCE)
            .sum();
    double before =
        Map.of("", 0.0, "middle", width / 2, "end", width).get(element.getAttribute("text-anchor"));
    return new Rectangle2D.Double(x - before, y - 10, width, 13);
  }

  /** The straight lines between the points of a path, control points included. */
  public static List<Line2D> segments(Element path) {
    double[] all =
        NUMBER
            .matcher(path.getAttribute("d"))
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group()))
            .toArray();
    return IntStream.range(1, all.length / 2)
        .<Line2D>mapToObj(
            point ->
                new Line2D.Double(
                    all[2 * point - 2], all[2 * point - 1], all[2 * point], all[2 * point + 1]))
        .toList();
  }

  public List<Element> all(String tag) {
    return within(root, tag);
  }

  public List<Element> all(String tag, String className) {
    return within(root, tag, className);
  }

  public List<String> texts() {
    return texts(root);
  }

  /** The notes below the drawing, as one text. */
  public String notes() {
    return all("text", "note").stream()
        .map(Element::getTextContent)
        .collect(Collectors.joining(" "));
  }

  /** No text meets another, or the border of the picture. */
  public void assertLegible() {
    Rectangle2D frame = new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
    List<Rectangle2D> boxes = all("text").stream().map(Svg::bounds).toList();
    List<String> texts = texts();
    assertFalse(boxes.isEmpty());
    for (int one = 0; one < boxes.size(); one++) {
      assertTrue(frame.contains(boxes.get(one)), texts.get(one) + " is cut off");
      for (int other = 0; other < one; other++) {
        if (boxes.get(one).intersects(boxes.get(other))) {
          fail(texts.get(one) + " overlaps " + texts.get(other));
        }
      }
    }
  }
}
