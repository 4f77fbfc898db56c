package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.logs.LogConfig;
import java.io.Serializable;
import java.time.Duration;

/**
 * What a source reads, and how.
 *
 * @param pollInterval how often followed inputs are listed, or zero to read the files once
 * @param judgesErrorRate whether the source applies {@code max_error_rate}, as no later step does
 * @param oneReader whether the first reader takes all splits
 */
public record SourceSettings(
    LogInputs inputs,
    LogConfig config,
    Duration pollInterval,
    boolean judgesErrorRate,
    boolean oneReader)
    implements Serializable {
  /** The usual interval when following. */
  public static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

  SourceSettings onOneReader() {
    return new SourceSettings(inputs, config, pollInterval, judgesErrorRate, true);
  }

  boolean follows() {
    return !pollInterval.isZero();
  }

  /** A share of the rows says little about all of them, so one reader takes all that are judged. */
  int readerOf(LogSplit split, int parallelism) {
    return judgesErrorRate || oneReader ? 0 : Math.floorMod(split.number(), parallelism);
  }

  /**
   * Returns how long a log holds the watermark after its last row. It must outlast the quiet time,
   * after which the log's last event is still to come.
   */
  Duration idleTime() {
    return follows()
        ? inputs.followed(config).quietTime().plus(pollInterval.multipliedBy(3))
        : Duration.ZERO;
  }
}
