package dev.stampmill.cli.normalize;

import dev.stampmill.ErrorCode;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.output.Output;
import dev.stampmill.cli.normalize.output.RowKind;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.run.Failures;
import dev.stampmill.cli.normalize.run.Job;
import dev.stampmill.cli.normalize.run.Progress;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.cli.normalize.run.Stopped;
import dev.stampmill.log.LogSummary;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/** Sees a job to its end: publishes its output, prints the summary, and gives the exit code. */
record Conclusion(Terminal terminal, NormalizeFlags flags, Output output) {
  int of(Job job, StopSignal stop) {
    long start = System.nanoTime();
    LogSummary counts;
    // A filter's rows are its progress, and would be mixed up with any other.
    try (Progress progress = new Progress(terminal, flags.out != null)) {
      counts = job.run(stop, progress);
    } catch (StreamOutput.ClosedPipe readerLeft) {
      return ExitCode.OK;
    } catch (Exception failure) {
      if (failure instanceof Stopped && flags.out == null) {
        return StopSignal.EXIT_INTERRUPTED;
      }
      if (flags.verbose) {
        failure.printStackTrace(terminal.err());
      }
      throw CommandFailure.of(Failures.describe(failure) + "\n" + output.afterFailure(), failure);
    }
    String fault = faultOf(counts);
    try {
      output.publish(fault == null);
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", Objects.toString(flags.out), failure);
    }
    List<String> notes =
        counts.notes().stream()
            .filter(note -> !(job.warnsAsItGoes() && note.contains("warning: ")))
            .toList();
    Duration elapsed = flags.follow ? null : Duration.ofNanos(System.nanoTime() - start);
    print(new SummaryText(counts, notes, output, elapsed));
    if (fault != null) {
      throw CommandFailure.of(fault);
    }
    return ExitCode.OK;
  }

  /** Why a run that has come to its end is still no success, or null if it is one. */
  private @Nullable String faultOf(LogSummary counts) {
    long unreadable = counts.deadLettersByCode().getOrDefault(ErrorCode.UNREADABLE, 0L);
    // The counts of a run that follows include those of all runs before it.
    if (unreadable > 0 && !flags.follow) {
      String source = Objects.requireNonNull(counts.examples().get(ErrorCode.UNREADABLE)).source();
      return (unreadable == 1 ? source : unreadable + " files, such as " + source + ",")
          + " could not be read to the end: see UNREADABLE in "
          + output.nameOf(RowKind.DEAD_LETTERS)
          + ". All other rows were written.";
    }
    if (counts.events() > 0 || (flags.follow && counts.faults() == 0)) {
      return null;
    }
    if (counts.faults() > 0) {
      return "No line has a timestamp that could be read";
    }
    return counts.lines() == 0 ? "The input has no lines" : "The input has only header lines";
  }

  private void print(SummaryText summary) {
    if (flags.out != null) {
      summary.print(terminal.out());
    } else if (terminal.interactive() || flags.deadLetters != null) {
      summary.print(terminal.err());
    } else {
      // Some program or file takes the dead letters there, and wants as little else as can be.
      summary.warnings().forEach(warning -> terminal.tell("stampmill: " + warning));
    }
  }
}
