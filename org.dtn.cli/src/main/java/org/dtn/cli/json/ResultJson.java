package org.dtn.cli.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.Interval;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Windows;
import org.dtn.analysis.result.Witness;

/** Writes the results of the analysis as fields of a file's JSON object. */
public final class ResultJson {
  private ResultJson() {}

  /** How a verdict, a status or a basis is spelled: {@code persistent-guards}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static void properties(JsonWriter json, Network network, List<PropertyResult> results)
      throws IOException {
    json.name("properties").beginObject();
    for (PropertyResult result : results) {
      json.name(result.property().name()).beginObject();
      json.name("verdict").value(word(result.verdict()));
      json.name("reason").value(result.reason());
      json.name("basis").value(word(result.basis()));
      RunJson.write(json.name("run"), network, result.witness().map(Witness::run));
      json.endObject();
    }
    json.endObject();
  }

  public static void locations(
      JsonWriter json,
      Network network,
      PerLocation<Earliest> earliest,
      Optional<PerLocation<Windows>> windows)
      throws IOException {
    json.name("locations").beginObject();
    for (int location = 0; location < network.locations().size(); location++) {
      Earliest first = earliest.get(location);
      json.name(network.locationName(location)).beginObject();
      json.name("time").value(first.time().isPresent() ? (Long) first.time().getAsLong() : null);
      json.name("strict").value(first.strict()).name("exact").value(first.exact());
      if (windows.isPresent()) {
        windows(json.name("windows"), windows.get().get(location));
      }
      json.endObject();
    }
    json.endObject();
  }

  private static void windows(JsonWriter json, Windows windows) throws IOException {
    json.beginObject().name("text").value(windows.toString());
    intervals(json.name("once"), windows.once());
    intervals(json.name("repeating"), windows.repeating());
    json.name("period").value(windows.repeating().isEmpty() ? null : (Long) windows.period());
    json.name("exact").value(windows.exact()).endObject();
  }

  private static void intervals(JsonWriter json, List<Interval> intervals) throws IOException {
    json.beginArray();
    for (Interval interval : intervals) {
      json.beginObject();
      json.name("from").value(interval.from()).name("fromOpen").value(interval.fromOpen());
      json.name("to").value(interval.isBounded() ? (Long) interval.to() : null);
      json.name("toOpen").value(interval.toOpen()).endObject();
    }
    json.endArray();
  }

  public static void cutoff(JsonWriter json, Network network, Cutoff cutoff) throws IOException {
    json.name("cutoff").value(orNull(cutoff.size()));
    json.name("observed").value(cutoff.observed());
    json.name("reason").value(cutoff.reason());
    json.name("guards").beginObject();
    for (Guard guard : cutoff.guards()) {
      json.name(network.locationName(guard.location())).beginObject();
      json.name("status").value(word(guard.status()));
      json.name("width").value(orNull(guard.width()));
      json.name("explanation").value(guard.explanation()).endObject();
    }
    json.endObject();
    RunJson.write(json.name("run"), network, cutoff.run());
  }

  private static Integer orNull(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : null;
  }
}
