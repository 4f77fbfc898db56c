package dev.stampmill.cli.normalize.run;

import dev.stampmill.log.LogSummary;

/** A run that is ready to start: its inputs are found, and its output is checked. */
public interface Job {
  /** Returns the counts when the input has ended, or when a run that follows has been stopped. */
  LogSummary run(StopSignal stop, Progress progress) throws Exception;

  /** Whether the job has itself shown the warnings that the rows carry. */
  default boolean warnsAsItGoes() {
    return false;
  }
}
