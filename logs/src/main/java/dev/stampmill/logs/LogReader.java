package dev.stampmill.logs;

import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.detect.Texts;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.TextHead;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the events and dead letters of a log, with no engine. One thread uses it.
 *
 * <pre>{@code
 * LogConfig config = LogConfig.of(List.of(), Options.parse("zone=Europe/Paris"));
 * try (LogReader reader = LogReader.open(config, Path.of("app.log.gz"))) {
 *   for (LogRow row = reader.next(); row != null; row = reader.next()) {
 *     System.out.println(row.isEvent() ? row.ts() : row.error());
 *   }
 * }
 * }</pre>
 *
 * <p>A reader of a range gives the rows that start in it. Ranges that tile a file give exactly the
 * rows of one sequential read. A compressed file cannot be entered midway, so there the range at 0
 * reads it all.
 */
public final class LogReader implements Closeable {
  /** The offset once a reader has given up on a file. */
  private static final long OVER = Long.MAX_VALUE;

  private final LogConfig config;
  private final LogOpener logs;
  private final boolean growing;

  private @Nullable RowReader rows;
  private LogPosition position;
  private @Nullable IOException failure;
  private boolean finished;
  private boolean heldBack;

  private LogReader(LogConfig config, LogOpener logs, LogPosition from, boolean growing)
      throws LogReadException {
    this.config = config;
    this.logs = logs;
    this.growing = growing;
    position = from;
    finished = from.offset() == OVER;
    openNext();
    if (failure != null && !config.makesDeadLetterOf(failure) && !mayBeUnfinished()) {
      LogReadException named = LogReadException.of(logs.source(), failure);
      try {
        logs.close();
      } catch (IOException second) {
        named.addSuppressed(second);
      }
      throw named;
    }
  }

  /** Opens a local file. */
  public static LogReader open(LogConfig config, Path path) throws LogReadException {
    return open(config, LogFile.of(path));
  }

  /** Opens a whole file. */
  public static LogReader open(LogConfig config, LogFile file) throws LogReadException {
    return open(config, file, 0, Long.MAX_VALUE);
  }

  /** Opens the range from {@code start} up to, but without, {@code end}. */
  public static LogReader open(LogConfig config, LogFile file, long start, long end)
      throws LogReadException {
    return open(LogPlan.detect(config, file), file, start, end);
  }

  /** Opens a range of a file whose plan is known. */
  public static LogReader open(LogPlan plan, LogFile file, long start, long end)
      throws LogReadException {
    boolean empty = start >= end || (start > 0 && (plan.isCompressed() || plan.failsEveryTime()));
    LogPosition from = LogPosition.ofOffset(empty ? OVER : start);
    LogOpener logs =
        LogOpener.ofRange(plan, file, start, plan.isCompressed() ? Long.MAX_VALUE : end);
    return new LogReader(plan.config(), logs, from, false);
  }

  /**
   * Opens a stream that can be read only once, and may be slow: the sample is what comes within a
   * moment of the first timestamp. The reference time is the clock's. The reader closes the stream.
   *
   * @param beforeWaiting is flushed before each read that may block. Its failure is thrown as an
   *     {@link UncheckedIOException}.
   */
  public static LogReader open(
      LogConfig config, String source, InputStream in, Flushable beforeWaiting)
      throws LogReadException {
    return new LogReader(
        config, LogOpener.ofStream(config, source, in, beforeWaiting), LogPosition.START, false);
  }

  /** Goes on where a reader of a range with this end had got to: its {@link #offset()}. */
  public static LogReader resume(LogConfig config, LogFile file, long offset, long end)
      throws LogReadException {
    LogPlan plan = LogPlan.detect(config, file);
    return resume(
        plan, file, LogPosition.ofOffset(offset), plan.isCompressed() ? Long.MAX_VALUE : end);
  }

  /**
   * Goes on from a {@link #position()}, in a file that is complete.
   *
   * @param end the {@link #offset()} before which the last row starts
   */
  public static LogReader resume(LogPlan plan, LogFile file, LogPosition from, long end)
      throws LogReadException {
    return new LogReader(
        plan.config(), LogOpener.ofRest(plan, file, from, end, false), from, false);
  }

  /**
   * Like {@link #resume(LogPlan, LogFile, LogPosition, long)}, in a file that may grow. It holds
   * back a last line with no line end, an open record or multi-line event, and the cut in a
   * compressed file.
   */
  public static LogReader tail(LogPlan plan, LogFile file, LogPosition from, long end)
      throws LogReadException {
    return new LogReader(plan.config(), LogOpener.ofRest(plan, file, from, end, true), from, true);
  }

  /**
   * Returns the next row, which is valid until the next call, or null at the end.
   *
   * @throws LogReadException after the readable rows of a file that cannot be read to its end,
   *     unless {@code unreadable} is {@code dead_letter}
   */
  public @Nullable LogRow next() throws LogReadException {
    while (!finished) {
      RowReader current = rows;
      if (failure == null && current != null) {
        try {
          LogRow row = current.next();
          if (row != null) {
            return row;
          }
          failure = current.failure();
        } catch (IOException e) {
          failure = e;
        }
        heldBack = current.heldBack();
      }
      if (failure != null) {
        return giveUp(failure);
      }
      openNext();
    }
    return null;
  }

  /** Moves on to the next log of the file. Only an archive has more than one. */
  private void openNext() {
    position = position();
    rows = null;
    try {
      rows = finished || heldBack ? null : logs.next();
      finished = rows == null;
    } catch (IOException e) {
      failure = e;
    }
  }

  private boolean mayBeUnfinished() {
    return growing && logs.isCompressed() && !(failure instanceof TextHead.NotTextException);
  }

  private @Nullable LogRow giveUp(IOException cause) throws LogReadException {
    if (mayBeUnfinished()) {
      heldBack = true;
      finished = true;
      return null;
    }
    LogReadException named = LogReadException.of(logs.source(), cause);
    if (!config.makesDeadLetterOf(cause)) {
      throw named;
    }
    String message = String.valueOf(named.getMessage());
    long offset = logs.offsetInLog(position.offset());
    LogRow row =
        rows == null
            ? new UnreadableRow(logs.source(), offset, LineDecoder.of(new byte[0]), message)
            : rows.unreadable(message);
    LogRecord deadLetter = row.toRecord();
    long next = logs.skipRestOfLog();
    position = LogPosition.ofOffset(next);
    finished = next == OVER;
    rows = null;
    failure = null;
    return deadLetter;
  }

  /** Returns the remaining rows. Closing the stream closes the reader. */
  public Stream<LogRecord> stream() {
    return Stream.generate(this::nextRecord)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(this::closeUnchecked);
  }

  private Optional<LogRecord> nextRecord() {
    try {
      return Optional.ofNullable(next()).map(LogRow::toRecord);
    } catch (LogReadException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void closeUnchecked() {
    try {
      close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the offset after the row last returned, in unpacked bytes. In an archive its high bits
   * count the files. After the dead letter that ends a file it is {@link Long#MAX_VALUE}.
   */
  public long offset() {
    return rows == null ? position.offset() : logs.offsetInFile(rows.position());
  }

  /** Returns the position after the row last returned. */
  public LogPosition position() {
    return rows == null ? position : new LogPosition(offset(), Texts.join(rows.memory()));
  }

  /** Returns whether a reader from {@link #tail} ended before a row that may not be complete. */
  public boolean heldBack() {
    return heldBack;
  }

  @Override
  public void close() throws IOException {
    logs.close();
  }
}
