package dev.stampmill.cli.normalize.direct;

import dev.stampmill.logs.inputs.InputFile;
import java.util.ArrayList;
import java.util.List;

/** Cuts a run's files, taken end to end, into shares of about equal work. */
final class Shares {
  /** Sampling a file takes about as long as reading this many bytes. */
  private static final long WORK_TO_OPEN = 256 << 10;

  /** The rows of a file that start from byte {@code start} up to, but without, {@code end}. */
  record Range(InputFile file, long start, long end) {}

  private Shares() {}

  /** The work of reading the files, counted in bytes. */
  static long work(List<InputFile> files) {
    return files.stream().mapToLong(file -> WORK_TO_OPEN + file.length()).sum();
  }

  /** Returns at most {@code count} shares, which hold all rows in their order. */
  static List<List<Range>> cut(List<InputFile> files, int count) {
    long size = work(files) / count + 1;
    List<List<Range>> shares = new ArrayList<>();
    long room = 0;
    for (InputFile file : files) {
      // A file of length 0 is opened too: it may be one that cannot be read, or is in /proc.
      long length = Math.max(1, file.length());
      for (long start = 0; start < length; ) {
        if (room <= 0) {
          shares.add(new ArrayList<>());
          room = size;
        }
        long end = length <= WORK_TO_OPEN ? length : Math.min(length, start + room);
        shares
            .get(shares.size() - 1)
            .add(new Range(file, start, file.length() == 0 ? Long.MAX_VALUE : end));
        room -= end - start;
        start = end;
      }
      room -= WORK_TO_OPEN;
    }
    return shares;
  }
}
