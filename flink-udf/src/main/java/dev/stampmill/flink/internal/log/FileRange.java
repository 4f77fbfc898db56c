package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.inputs.InputFile;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.util.CheckpointedPosition;

/**
 * The rows that start in a byte range of a file.
 *
 * @param position the offset after the last row that was read, or {@link #UNOPENED}
 */
public record FileRange(InputFile file, long start, long end, long position) {
  public static final long UNOPENED = -1;

  /** As a split size: a share of the input for each reader, within the two sizes below. */
  public static final long BY_PARALLELISM = 0;

  private static final long SMALLEST_SHARE = 4L << 20;
  private static final long LARGEST_SHARE = 128L << 20;

  /** Cuts files into ranges, in the order given. A file that cannot be entered midway is one. */
  public static List<FileRange> cut(
      List<InputFile> files, long splitSize, int parallelism, FlinkStore store, LogConfig config) {
    long size = splitSize == BY_PARALLELISM ? share(files, parallelism) : splitSize;
    List<FileRange> ranges = new ArrayList<>();
    for (InputFile file : files) {
      long step = file.length() > size && canSplit(file, store, config) ? size : file.length();
      for (long start = 0; start < file.length(); start += step) {
        ranges.add(new FileRange(file, start, Math.min(start + step, file.length()), UNOPENED));
      }
    }
    return ranges;
  }

  private static boolean canSplit(InputFile file, FlinkStore store, LogConfig config) {
    try {
      return LogPlan.detect(config, store.file(file)).canSplit();
    } catch (LogReadException leftToItsReader) {
      return false;
    }
  }

  /** Returns a size that gives each reader the same number of splits. */
  private static long share(List<InputFile> files, int parallelism) {
    long each = files.stream().mapToLong(InputFile::length).sum() / Math.max(1, parallelism);
    return Math.max(SMALLEST_SHARE, each / (each / LARGEST_SHARE + 1) + 1);
  }

  public static FileRange of(FileSourceSplit split, LogInputs inputs) {
    return new FileRange(
        new InputFile(
            inputs.sourceOf(split.path()),
            FlinkStore.nameOf(split.path()),
            split.fileSize(),
            split.fileModificationTime()),
        split.offset(),
        split.offset() + split.length(),
        split.getReaderPosition().map(CheckpointedPosition::getOffset).orElse(UNOPENED));
  }

  public String id() {
    return file.path() + "@" + start;
  }

  public FileRange after(long offset) {
    return new FileRange(file, start, end, offset);
  }

  public LogReader open(LogConfig config, FlinkStore store) throws LogReadException {
    LogFile log = store.file(file);
    return position == UNOPENED
        ? LogReader.open(config, log, start, end)
        : LogReader.resume(config, log, position, end);
  }
}
