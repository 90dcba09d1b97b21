package org.dtn.cli.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Run;

/** Writes a run in the form that {@link SavedRuns} reads. */
public final class RunJson {
  private RunJson() {}

  /** Writes the run, or null. */
  public static void write(JsonWriter json, Network network, Optional<Run> run) throws IOException {
    if (run.isPresent()) {
      write(json, network, run.get());
    } else {
      json.nullValue();
    }
  }

  private static void write(JsonWriter json, Network network, Run run) throws IOException {
    json.beginObject().name("processes").value(run.processes());
    json.name("initial").beginArray();
    for (int location : run.initial()) {
      json.value(network.locationName(location));
    }
    json.endArray().name("steps").beginArray();
    for (Run.Step step : run.steps()) {
      write(json, network, step);
    }
    json.endArray().name("end").value(run.end().toString());
    if (run.loop().isPresent()) {
      Run.Loop loop = run.loop().get();
      json.name("loop").beginObject();
      json.name("step").value(loop.step()).name("time").value(loop.time().toString());
      if (!loop.periodic()) {
        json.name("periodic").value(false);
      }
      json.endObject();
    }
    json.endObject();
  }

  private static void write(JsonWriter json, Network network, Run.Step step) throws IOException {
    json.beginObject();
    json.name("time").value(step.time().toString());
    json.name("process").value(step.process());
    json.name("from").value(network.locationName(step.from()));
    json.name("to").value(network.locationName(step.to()));
    json.name("reset").beginArray();
    for (int clock : step.resets()) {
      json.value(network.clocks().get(clock));
    }
    json.endArray().endObject();
  }
}
