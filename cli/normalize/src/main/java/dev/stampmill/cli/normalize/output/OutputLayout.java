package dev.stampmill.cli.normalize.output;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How the rows lie in the output.
 *
 * @param partitioning the folders that events are divided into, or null for none
 * @param sorted whether the events of all inputs are merged by time
 */
public record OutputLayout(Format format, @Nullable Partitioning partitioning, boolean sorted) {
  /** The kinds of file. */
  public enum Format {
    JSONL(".jsonl"),
    PARQUET(".parquet");

    private final String suffix;

    Format(String suffix) {
      this.suffix = suffix;
    }

    public String suffix() {
      return suffix;
    }
  }

  /** Folders as Hive names them, by the event's time in UTC. */
  public enum Partitioning {
    DAY(86_400, 1),
    HOUR(3600, 2);

    private final int seconds;
    private final int depth;

    Partitioning(int seconds, int depth) {
      this.seconds = seconds;
      this.depth = depth;
    }

    /** Counts the partitions from 1970. */
    public long numberOf(long epochSecond) {
      return Math.floorDiv(epochSecond, seconds);
    }

    /** Returns {@code dt=2025-03-14}, or {@code dt=2025-03-14/hour=08}. */
    public String folderOf(long epochSecond) {
      String day = "dt=" + LocalDate.ofEpochDay(DAY.numberOf(epochSecond));
      int hour = Math.floorMod(numberOf(epochSecond), 24);
      return this == DAY ? day : day + (hour < 10 ? "/hour=0" : "/hour=") + hour;
    }
  }

  /** How many folders lie between that of the events and a part. */
  int depth() {
    return partitioning == null ? 0 : partitioning.depth;
  }
}
