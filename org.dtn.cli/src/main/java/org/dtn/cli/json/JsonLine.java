package org.dtn.cli.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The JSON object for one file. A part that fails while it is written leaves no trace in it. */
public final class JsonLine {
  private static final int SCHEMA = 1;

  private final String head;
  private final List<String> diagnostics = new ArrayList<>();
  private String answer = "";

  /** Writes some fields into an open object. */
  public interface Fields {
    void write(JsonWriter json) throws IOException;
  }

  public JsonLine(String file) {
    head = render(json -> json.name("schema").value(SCHEMA).name("file").value(file));
  }

  public void addDiagnostic(Fields fields) {
    diagnostics.add("{" + render(fields) + "}");
  }

  public void setAnswer(Fields fields) {
    answer = "," + render(fields);
  }

  public String toText() {
    return "{" + head + ",\"diagnostics\":[" + String.join(",", diagnostics) + "]" + answer + "}\n";
  }

  /** The fields without the braces of their object. */
  private static String render(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      fields.write(json.beginObject());
      json.endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.getBuffer().substring(1, text.getBuffer().length() - 1);
  }
}
