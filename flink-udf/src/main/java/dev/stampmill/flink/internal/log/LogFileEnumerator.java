package dev.stampmill.flink.internal.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.enumerate.FileEnumerator;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.Path;

/** Lists files, folders and globs, and cuts the files into splits, local ones too. */
final class LogFileEnumerator implements FileEnumerator, FileEnumerator.Provider {
  private static final long serialVersionUID = 1L;

  /** As a split size: a share of the input for each reader, within the two sizes below. */
  static final long BY_PARALLELISM = 0;

  private static final long SMALLEST_SHARE = 4L << 20;
  private static final long LARGEST_SHARE = 128L << 20;

  private final long splitSize;
  private final long watchMillis;
  private final SourceNames names;
  private final List<Path> excluded;

  /** Makes an enumerator; {@code watchMillis} is 0 for a bounded source. */
  LogFileEnumerator(long splitSize, long watchMillis, SourceNames names, List<Path> excluded) {
    this.names = names;
    this.excluded = List.copyOf(excluded);
    this.splitSize = splitSize;
    this.watchMillis = watchMillis;
  }

  @Override
  public FileEnumerator create() {
    return this;
  }

  /** Lists each file once, however many inputs name it, in the order of their paths. */
  Collection<FileStatus> files(Path[] inputs) throws IOException {
    Map<String, FileStatus> files = new TreeMap<>();
    for (Path input : inputs) {
      for (FileStatus file : LogPaths.files(input, watchMillis > 0, names)) {
        files.put(LogPaths.nameOf(file.getPath()), file);
      }
    }
    for (Path path : excluded) {
      String name = LogPaths.nameOf(path);
      files.keySet().removeIf(file -> file.equals(name) || file.startsWith(name + "/"));
    }
    return files.values();
  }

  @Override
  public Collection<FileSourceSplit> enumerateSplits(Path[] inputs, int parallelism)
      throws IOException {
    Collection<FileStatus> files = files(inputs);
    long size = splitSize == BY_PARALLELISM ? share(files, parallelism) : splitSize;
    List<FileSourceSplit> splits = new ArrayList<>();
    for (FileStatus file : files) {
      long length = file.getLen();
      long modified = file.getModificationTime();
      // A file that is still being copied in would lose its end.
      if (Math.abs(System.currentTimeMillis() - modified) < watchMillis) {
        continue;
      }
      // While it watches, Flink keeps only the first split of each new file.
      boolean whole = watchMillis > 0 || file.getPath().getName().endsWith(".gz");
      long step = whole ? length : Math.min(size, length);
      for (long start = 0; start < length; start += step) {
        String id = file.getPath() + "@" + start;
        long count = Math.min(step, length - start);
        splits.add(new FileSourceSplit(id, file.getPath(), start, count, modified, length));
      }
    }
    return splits;
  }

  /** Returns a size that gives each reader the same number of splits. */
  private static long share(Collection<FileStatus> files, int parallelism) {
    long each = files.stream().mapToLong(FileStatus::getLen).sum() / Math.max(1, parallelism);
    return Math.max(SMALLEST_SHARE, each / (each / LARGEST_SHARE + 1) + 1);
  }
}
