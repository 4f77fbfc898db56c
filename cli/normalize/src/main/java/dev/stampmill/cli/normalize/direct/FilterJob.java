package dev.stampmill.cli.normalize.direct;

import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.output.RowWriters;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.run.Job;
import dev.stampmill.cli.normalize.run.LocalFiles;
import dev.stampmill.cli.normalize.run.Progress;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.cli.normalize.run.Stopped;
import dev.stampmill.log.LogRow;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.follow.Follower;
import dev.stampmill.logs.follow.LogStore;
import dev.stampmill.logs.follow.Stretch;
import dev.stampmill.logs.follow.StretchReader;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Passes each row on as it is read: from files and then pipes, one after another, or from files as
 * they grow. It keeps no state, so there is nothing to save when it is stopped.
 */
public final class FilterJob implements Job {
  private static final long MILLIS_BETWEEN_POLLS = 250;
  private static final int MOST_WARNINGS_REMEMBERED = 10_000;

  private final Request request;
  private final StreamOutput output;
  private final Terminal terminal;
  private final List<InputFile> files;
  private final List<String> pipes;
  private final Tally tally;
  private final Set<String> warned = new HashSet<>();

  /** Lists the files. */
  public FilterJob(Request request, StreamOutput output, Terminal terminal) throws IOException {
    this.request = request;
    this.output = output;
    this.terminal = terminal;
    files = LocalFiles.of(request);
    pipes = request.inputs().stream().filter(Spool::isStream).toList();
    tally = new Tally(request.config().errorRate());
  }

  @Override
  public LogSummary run(StopSignal stop, Progress progress)
      throws IOException, InterruptedException {
    try (RowWriters writers = output.open()) {
      if (request.follow()) {
        followUntil(stop.requested(), writers);
        throw new Stopped();
      }
      for (InputFile file : files) {
        LogFile log = LogFile.local(file.source(), file.modifiedMillis(), Path.of(file.path()));
        try (LogReader reader = LogReader.open(request.config(), log)) {
          copy(reader::next, writers);
        }
      }
      for (String pipe : pipes) {
        try (LogReader reader =
            LogReader.open(
                request.config(), Terminal.nameOf(pipe), terminal.open(pipe), writers::flush)) {
          copy(reader::next, writers);
        }
      }
    }
    return tally.finish();
  }

  private void followUntil(CompletableFuture<Void> stopped, RowWriters writers)
      throws IOException, InterruptedException {
    var unused = stopped.thenRun(tally::cancel);
    List<String> written = request.written().stream().map(Path::toString).toList();
    FollowedLogs logs =
        new FollowedLogs(LogStore.local(), request.inputs(), written, request.config());
    Follower follower = Follower.start(logs, this::warn);
    while (!stopped.isDone()) {
      for (Stretch stretch : follower.poll(System.currentTimeMillis())) {
        try (StretchReader reader = stretch.open(logs)) {
          copy(reader::next, writers);
        }
      }
      Thread.sleep(MILLIS_BETWEEN_POLLS);
    }
  }

  private void copy(Tally.Rows rows, RowWriters writers) throws IOException {
    tally.copy(warnsAsItGoes() ? () -> warnOf(rows.next()) : rows, writers);
    writers.flush();
  }

  /** An input that may never end may never get a summary. */
  @Override
  public boolean warnsAsItGoes() {
    return request.follow() || !pipes.isEmpty();
  }

  private @Nullable LogRow warnOf(@Nullable LogRow row) {
    if (row != null && !row.notes().isEmpty()) {
      row.notes().stream().filter(note -> note.contains("warning: ")).forEach(this::warn);
    }
    return row;
  }

  private void warn(String warning) {
    if (warned.size() == MOST_WARNINGS_REMEMBERED) {
      warned.clear();
    }
    if (warned.add(warning)) {
      terminal.tell("stampmill: " + Quoting.escape(OptionFlags.inFlagWords(warning)));
    }
  }
}
