package org.dtn.cli.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtn.analysis.run.Rational;

/** Reads JSON values of an expected type, and says where and why one is not. */
final class JsonInput {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final Pattern NATURAL = Pattern.compile("[0-9]{1,9}");
  private static final int QUOTED_LENGTH = 40;

  private final JsonReader json;

  JsonInput(Reader text) {
    json = new JsonReader(text);
    // Only a lenient reader takes several objects in a row.
    json.setStrictness(Strictness.LENIENT);
  }

  /** Moves to the next value at the top level, which is then read strictly. */
  boolean hasDocument() throws IOException {
    json.setStrictness(Strictness.LENIENT);
    boolean found = json.peek() != JsonToken.END_DOCUMENT;
    json.setStrictness(Strictness.STRICT);
    return found;
  }

  /** Takes one field of an object, or one element of an array. */
  interface Part<K> {
    void read(K key) throws IOException;
  }

  /** Reads an object, and returns the names of its fields. */
  Set<String> object(Part<String> field) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    Set<String> names = new HashSet<>();
    while (json.hasNext()) {
      String name = json.nextName();
      if (!names.add(name)) {
        throw malformed("the field " + quote(name) + " appears twice");
      }
      field.read(name);
    }
    json.endObject();
    return names;
  }

  void array(int limit, Part<Integer> element) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "an array");
    String path = path();
    json.beginArray();
    for (int index = 0; json.hasNext(); index++) {
      if (index == limit) {
        throw malformed(
            String.format(Locale.ROOT, "%s is longer than the limit of %,d", path, limit));
      }
      element.read(index);
    }
    json.endArray();
  }

  void require(Set<String> names, String owner, String... required) throws IOException {
    for (String name : required) {
      if (!names.contains(name)) {
        throw malformed(owner + " has no " + quote(name));
      }
    }
  }

  String string() throws IOException {
    expect(JsonToken.STRING, "a string");
    return json.nextString();
  }

  boolean bool() throws IOException {
    expect(JsonToken.BOOLEAN, "true or false");
    return json.nextBoolean();
  }

  int natural() throws IOException {
    String wanted = "a whole number from 0 to 999999999";
    expect(JsonToken.NUMBER, wanted);
    String text = json.nextString();
    if (!NATURAL.matcher(text).matches()) {
      throw mustBe(wanted + ", not " + quote(text));
    }
    return Integer.parseInt(text);
  }

  Rational time() throws IOException {
    String wanted = "an exact time such as \"6\" or \"5/2\"";
    if (json.peek() != JsonToken.NUMBER) {
      expect(JsonToken.STRING, wanted);
    }
    String text = json.nextString();
    return Rational.parse(text).orElseThrow(() -> mustBe(wanted + ", not " + quote(text)));
  }

  /** Takes a null if one comes next. */
  boolean skipNull() throws IOException {
    boolean isNull = json.peek() == JsonToken.NULL;
    if (isNull) {
      json.nextNull();
    }
    return isNull;
  }

  void skip() throws IOException {
    json.skipValue();
  }

  private void expect(JsonToken token, String wanted) throws IOException {
    if (json.peek() != token) {
      throw mustBe(wanted);
    }
  }

  private MalformedRunException mustBe(String wanted) {
    return malformed(path() + " must be " + wanted);
  }

  private String path() {
    String path = json.getPath();
    return path.startsWith("$.") ? path.substring(2) : "a saved run";
  }

  /** An error at the place that has been reached. Gson tells that only in its description. */
  MalformedRunException malformed(String message) {
    Matcher place = PLACE.matcher(json.toString());
    return place.find()
        ? new MalformedRunException(
            message, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)))
        : new MalformedRunException(message, 1, 1);
  }

  static String quote(String text) {
    boolean cut = text.length() > QUOTED_LENGTH;
    return '"' + (cut ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
  }
}
