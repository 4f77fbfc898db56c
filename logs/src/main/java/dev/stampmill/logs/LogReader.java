package dev.stampmill.logs;

import dev.stampmill.log.LogRow;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows that start in a byte range of a file. Ranges that tile a file give exactly the
 * rows of one sequential read: a reader runs past its end to finish a row, and passes over what the
 * reader before it finishes. Gzip cannot be entered midway, so there the range at 0 reads it all.
 */
public final class LogReader implements Closeable {
  static final String FILE_TIME = "the file's modification time";

  private final String source;
  private final LogLines lines;
  private final LineRow row;
  private final @Nullable JoinedRow joined;
  private final boolean followsClock;
  private final long end;

  private boolean parsedAhead;
  private boolean finished;
  private boolean tailing;
  private boolean heldBack;
  private long position;

  private LogReader(LogConfig config, LogFile file, FilePattern pattern, LogLines lines, long end) {
    this.lines = lines;
    this.end = end;
    source = file.source();
    position = lines.position();
    row = new LineRow(pattern, lines.line());
    joined = config.multiline() ? new JoinedRow(lines.line().encoding()) : null;
    followsClock = file.modifiedMillis() <= 0;
    row.referTo(file.modifiedMillis(), FILE_TIME);
  }

  /** Opens a local file. */
  public static LogReader open(LogConfig config, Path path) throws LogReadException {
    return open(config, LogFile.of(path));
  }

  /** Opens a whole file. */
  public static LogReader open(LogConfig config, LogFile file) throws LogReadException {
    return open(config, file, 0, Long.MAX_VALUE);
  }

  /** Opens a stream that can be read only once. */
  public static LogReader open(
      LogConfig config, String source, InputStream in, Flushable beforeWaiting)
      throws LogReadException {
    try (in) {
      beforeWaiting.flush();
      byte[] all = in.readAllBytes();
      return open(
          config,
          new LogFile(source, 0, at -> new ByteArrayInputStream(all, (int) at, all.length)));
    } catch (IOException e) {
      throw LogReadException.of(source, e);
    }
  }

  /** Opens a range of a file whose plan is known. */
  public static LogReader open(LogPlan plan, LogFile file, long start, long end)
      throws LogReadException {
    return open(plan, file, start, end, false);
  }

  /** Goes on from a position, in a file that is complete. */
  public static LogReader resume(LogPlan plan, LogFile file, LogPosition from, long end)
      throws LogReadException {
    return open(plan, file, from.offset(), end, from.offset() > 0);
  }

  /** Goes on from a position, in a file that may grow. */
  public static LogReader tail(LogPlan plan, LogFile file, LogPosition from, long end)
      throws LogReadException {
    LogReader reader = resume(plan, file, from, end);
    reader.tailing = true;
    return reader;
  }

  /** Opens the range from {@code start} up to, but without, {@code end}. */
  public static LogReader open(LogConfig config, LogFile file, long start, long end)
      throws LogReadException {
    return open(LogPlan.detect(config, file), file, start, end, false);
  }

  /** Goes on where a reader of a range with this end had got to: its {@link #position()}. */
  public static LogReader resume(LogConfig config, LogFile file, long position, long end)
      throws LogReadException {
    return open(LogPlan.detect(config, file), file, position, end, true);
  }

  private static LogReader open(LogPlan plan, LogFile file, long start, long end, boolean resumed)
      throws LogReadException {
    Closeable opened = () -> {};
    try {
      LogConfig config = plan.config();
      FilePattern pattern = plan.pattern();
      FileHead head = FileHead.read(file.opener().open(0), LogConfig.encodingOf(config.options()));
      opened = head.content();
      boolean empty =
          !resumed && (start >= end || (head.gzip() ? start > 0 : end <= head.textStart()));
      boolean midway = !resumed && !empty && start > head.textStart();
      int unit = head.encoding().unit();
      // One unit early, to see whether a line starts right at the start.
      long from = midway ? (start - 1) / unit * unit : resumed ? start : head.textStart();
      LogLines lines = LogLines.at(file, head, from);
      opened = lines;
      LogReader reader =
          new LogReader(config, file, pattern, lines, head.gzip() ? Long.MAX_VALUE : end);
      reader.finished = empty || (midway && !reader.skipRowOfEarlierRange());
      return reader;
    } catch (IOException e) {
      try {
        opened.close();
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw LogReadException.of(file.source(), e);
    }
  }

  /** Returns false if that row takes up the whole range. */
  private boolean skipRowOfEarlierRange() throws IOException {
    if (!lines.skipRestOfLine(end)) {
      return false;
    }
    while (joined != null && !parsedAhead) {
      if (!parseLine() || lines.offset() >= end) {
        return false;
      }
      parsedAhead = row.hasTimestamp();
    }
    return true;
  }

  /** Returns the next row, which is valid until the next call, or null at the end. */
  public @Nullable LogRow next() throws LogReadException {
    finished = finished || !(parsedAhead || parseLine());
    parsedAhead = false;
    // Lines before a file's first timestamp have nothing to join. Later ranges pass over them like
    // any others without a timestamp, so the first range takes them all, even beyond its end.
    boolean orphan = joined != null && !row.hasTimestamp();
    if (finished || (lines.offset() >= end && !orphan)) {
      finished = true;
      return null;
    }
    long before = position;
    position = lines.position();
    LogRow next = joined == null || orphan ? row.withNotes() : join(joined);
    if (tailing && next == joined && !parsedAhead) {
      position = before;
      heldBack = true;
      finished = true;
      return null;
    }
    return next;
  }

  private LogRow join(JoinedRow event) throws LogReadException {
    event.start(row.withNotes(), lines.line());
    while (!parsedAhead && parseLine()) {
      parsedAhead = row.hasTimestamp();
      if (!parsedAhead) {
        event.append(lines.line());
        position = lines.position();
      }
    }
    return event.finish();
  }

  private boolean parseLine() throws LogReadException {
    if (!lines.advanceToText()) {
      return false;
    }
    if (tailing && lines.position() == lines.offset() + lines.line().storedLength()) {
      heldBack = true;
      return false;
    }
    if (followsClock) {
      row.referToClock();
    }
    row.parse(lines.line(), source, lines.offset());
    return true;
  }

  /** Returns the offset after the row last returned, for {@link #resume}. */
  public long offset() {
    return position;
  }

  /** Returns the position after the row last returned. */
  public LogPosition position() {
    return LogPosition.ofOffset(position);
  }

  /** Returns whether a tailing reader ended before a row that may not be complete. */
  public boolean heldBack() {
    return heldBack;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
