package dev.stampmill.cli.normalize.direct;

import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.output.RowWriters;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.run.Job;
import dev.stampmill.cli.normalize.run.LocalFiles;
import dev.stampmill.cli.normalize.run.Progress;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.util.List;

/**
 * Reads files and then pipes, one after another, and passes each row on. It has nothing to clean
 * up, so Ctrl-C just ends the process.
 */
public final class FilterJob implements Job {
  private final Request request;
  private final StreamOutput output;
  private final Terminal terminal;
  private final List<InputFile> files;

  /** Lists the files. */
  public FilterJob(Request request, StreamOutput output, Terminal terminal) throws IOException {
    this.request = request;
    this.output = output;
    this.terminal = terminal;
    files = LocalFiles.of(request);
  }

  @Override
  public LogSummary run(StopSignal stop, Progress progress) throws IOException {
    Tally tally = new Tally(request.config().errorRate());
    try (RowWriters writers = output.open()) {
      for (InputFile file : files) {
        try (LogReader reader = new PlannedFile(request.config(), file).open(0, Long.MAX_VALUE)) {
          tally.copy(reader, writers);
        }
        writers.flush();
      }
      for (String pipe : request.inputs().stream().filter(Spool::isStream).toList()) {
        try (LogReader reader =
            LogReader.open(
                request.config(), Terminal.nameOf(pipe), terminal.open(pipe), writers::flush)) {
          tally.copy(reader, writers);
        }
        writers.flush();
      }
    }
    return tally.finish();
  }
}
