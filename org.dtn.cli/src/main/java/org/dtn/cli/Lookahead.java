package org.dtn.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.cli.AnalysisCommand.Reply;
import org.dtn.cli.io.Console;
import org.dtn.cli.sweep.Combinations;
import org.dtn.cli.work.Agenda;
import org.dtn.cli.work.Pending;
import org.dtn.cli.work.Workers;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.diagnostics.ModelDiagnostic;

/**
 * Loads and analyses the next few models, one for each file and combination of constants, on other
 * threads. Only the caller's thread prints, so the order of the output is fixed.
 */
final class Lookahead implements AutoCloseable {
  private static final int MODELS_PER_FURTHER_CORE = 4;

  private final AnalysisCommand command;
  private final Console console;
  private final Combinations combinations;
  private final Workers workers;
  private final int reach;
  private final Queue<Pending<Reply>> replies = new ArrayDeque<>();
  private long begun;
  private ModelFile file;

  Lookahead(AnalysisCommand command, Console console, Combinations combinations, int cores) {
    this.command = command;
    this.console = console;
    this.combinations = combinations;
    this.workers = new Workers(cores, Budget.mostMemory());
    this.reach = 1 + MODELS_PER_FURTHER_CORE * (cores - 1);
  }

  ExitCode tellNext(Job job) {
    while (replies.size() < reach && begun < (long) command.files.size() * combinations.size()) {
      begin(begun++);
    }
    return job.await(replies.remove()).tell(job);
  }

  private void begin(long model) {
    int combination = (int) (model % combinations.size());
    if (combination == 0) {
      file = new ModelFile(command.files.get((int) (model / combinations.size())), console);
    }
    ModelFile source = file;
    Map<String, Long> constants = combinations.get(combination);
    long rank = model << Integer.SIZE;
    replies.add(workers.compute(rank, source.shownName(), () -> load(source, constants, rank)));
  }

  private Reply load(ModelFile source, Map<String, Long> constants, long rank) {
    LoadedModel model;
    try {
      model = ModelLoader.load(source.bytes(), constants);
    } catch (IOException e) {
      return job -> job.refuse(Notice.unreadable(e));
    }
    // The reply must not keep the syntax tree alive while the analysis needs the memory.
    String text = model.text();
    List<ModelDiagnostic> diagnostics = model.diagnostics();
    Optional<Reply> reply = model.network().map(network -> ask(network, rank));
    return job -> {
      job.reportOn(text, diagnostics);
      return reply.map(answers -> answers.tell(job)).orElse(ExitCode.BAD_INPUT);
    };
  }

  private Reply ask(Network network, long rank) {
    Agenda agenda = new Agenda(network, workers, rank, command.timeout.timeout);
    if (rank == 0) {
      agenda.chargeFirstQuestion(command.timeout.startUp(console));
    }
    Reply reply = command.ask(network, agenda);
    agenda.start();
    return reply;
  }

  @Override
  public void close() {
    workers.close();
  }
}
