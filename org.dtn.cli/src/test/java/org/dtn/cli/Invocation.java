package org.dtn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.dtn.cli.io.Console;

/** One call of the command in this JVM, and what came of it. */
public record Invocation(int code, String out, String err) {
  public static Invocation dtn(Object... arguments) {
    return piping("", arguments);
  }

  public static Invocation piping(String input, Object... arguments) {
    return piping(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
  }

  public static Invocation piping(InputStream input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int code = Cli.run(Console.of(input, out, err), words);
    return new Invocation(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Invocation exits(int expected) {
    assertEquals(expected, code, err + out);
    return this;
  }

  public Invocation complains(String text) {
    assertTrue(err.contains(text), err);
    return this;
  }

  public List<JsonObject> jsonLines() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  /** The only line of JSON. */
  public JsonObject json() {
    List<JsonObject> lines = jsonLines();
    assertEquals(1, lines.size(), err);
    return lines.get(0);
  }

  /** What stands at a path of field names and array indices in the only line of JSON. */
  public JsonElement at(Object... path) {
    JsonElement element = json();
    for (Object key : path) {
      element =
          key instanceof Integer index
              ? element.getAsJsonArray().get(index)
              : element.getAsJsonObject().get((String) key);
      assertNotNull(element, () -> "no " + key + " in " + out);
    }
    return element;
  }

  public String text(Object... path) {
    return at(path).getAsString();
  }
}
