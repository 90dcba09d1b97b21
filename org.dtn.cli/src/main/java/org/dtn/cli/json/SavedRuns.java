package org.dtn.cli.json;

import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;

/** Finds the runs in a file: a bare run, or the JSON lines of {@code check} and {@code cutoff}. */
public final class SavedRuns {
  private static final int MAX_MEBIBYTES = 128;
  private static final int MAX_DOCUMENTS = 100_000;

  private final JsonInput json;
  private final Map<String, Integer> locations;
  private final Map<String, Integer> clocks;

  private SavedRuns(JsonInput json, Network network) {
    this.json = json;
    locations = indices(network.locations().stream().map(Location::name).toList());
    clocks = indices(network.clocks());
  }

  /**
   * Reads the runs, in their order. Of the answers for several models, only those for a file with
   * the model's name count.
   */
  public static List<SavedRun> read(InputStream bytes, Network network, String modelFile)
      throws IOException {
    JsonInput json = new JsonInput(LimitedText.of(bytes, (long) MAX_MEBIBYTES << 20));
    List<Document> documents = new ArrayList<>();
    try {
      SavedRuns reader = new SavedRuns(json, network);
      while (json.hasDocument()) {
        if (documents.size() == MAX_DOCUMENTS) {
          throw json.malformed("the file has more than the limit of " + MAX_DOCUMENTS + " answers");
        }
        documents.add(reader.document(Optional.empty()));
      }
    } catch (LimitedText.TooLong e) {
      throw json.malformed("the file is longer than the limit of " + MAX_MEBIBYTES + " MiB");
    } catch (EOFException e) {
      throw json.malformed("the file ends before a run is complete");
    } catch (MalformedJsonException e) {
      throw json.malformed("this is not valid JSON");
    }
    return about(modelFile, documents).stream().flatMap(each -> each.runs.stream()).toList();
  }

  private static List<Document> about(String modelFile, List<Document> documents) {
    if (documents.stream().map(each -> each.file).distinct().count() < 2) {
      return documents;
    }
    List<Document> exact = documents.stream().filter(each -> each.file.equals(modelFile)).toList();
    return exact.isEmpty()
        ? documents.stream().filter(each -> base(each.file).equals(base(modelFile))).toList()
        : exact;
  }

  private static String base(String file) {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  /** An object is a run itself, or holds runs under the names that the commands use. */
  private Document document(Optional<String> label) throws IOException {
    Document document = new Document();
    RunBuilder run = new RunBuilder(json, locations, clocks);
    Set<String> fields =
        json.object(
            field -> {
              switch (field) {
                case "file" -> document.file = json.string();
                case "run" -> document.include(label);
                case "properties" -> json.object(name -> document.include(Optional.of(name)));
                case "diagnostics" ->
                    json.array(Integer.MAX_VALUE, i -> document.include(Optional.of("warning")));
                default -> run.read(field);
              }
            });
    if (Stream.of("schema", "run", "properties", "severity").noneMatch(fields::contains)) {
      document.runs.add(run.build(label, fields));
    }
    return document;
  }

  private static Map<String, Integer> indices(List<String> names) {
    Map<String, Integer> indices = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      indices.put(Normalizer.normalize(names.get(i), Normalizer.Form.NFC), i);
    }
    return indices;
  }

  private final class Document {
    private final List<SavedRun> runs = new ArrayList<>();
    private String file = "";

    void include(Optional<String> label) throws IOException {
      if (!json.skipNull()) {
        runs.addAll(document(label).runs);
      }
    }
  }
}
