package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.OutputLayout.Partitioning;
import dev.stampmill.log.LogRecord;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.streaming.api.functions.sink.filesystem.BucketAssigner;
import org.apache.flink.streaming.api.functions.sink.filesystem.PartFileInfo;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.SimpleVersionedStringSerializer;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.CheckpointRollingPolicy;

/** Gives each event the folder of its day or hour. */
final class PartitionFolders implements BucketAssigner<LogRecord, String> {
  private static final long serialVersionUID = 1L;

  private final Partitioning partitioning;
  private long lastNumber = Long.MIN_VALUE;
  private String lastFolder = "";

  PartitionFolders(Partitioning partitioning) {
    this.partitioning = partitioning;
  }

  @Override
  public String getBucketId(LogRecord event, Context context) {
    long number = partitioning.numberOf(event.epochSecond());
    if (number != lastNumber) {
      lastNumber = number;
      lastFolder = partitioning.folderOf(event.epochSecond());
    }
    return lastFolder;
  }

  @Override
  public SimpleVersionedSerializer<String> getSerializer() {
    return SimpleVersionedStringSerializer.INSTANCE;
  }

  /**
   * Finishes the part of a partition that the events have left. Flink would keep it in memory until
   * the next checkpoint, and a year's log has 8,760 hours.
   */
  static final class FinishWhenLeft extends CheckpointRollingPolicy<LogRecord, String> {
    private static final long serialVersionUID = 1L;

    /** How often the sink is to ask, and how far a part's last row may lag behind the latest. */
    static final long MILLIS = 100;

    private long latestWrite;

    @Override
    public boolean shouldRollOnEvent(PartFileInfo<String> part, LogRecord event) {
      return false;
    }

    @Override
    public boolean shouldRollOnProcessingTime(PartFileInfo<String> part, long now) {
      latestWrite = Math.max(latestWrite, part.getLastUpdateTime());
      return part.getLastUpdateTime() < latestWrite - MILLIS;
    }
  }
}
