package dev.stampmill.spark.internal.log;

import dev.stampmill.log.LogRow;
import dev.stampmill.logs.ColumnValues;
import dev.stampmill.logs.LogColumn;
import dev.stampmill.logs.LogReadException;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The wanted columns of a split's rows. A row points into the reader's buffer: Spark copies it
 * before it asks for the next.
 */
final class SplitRows implements Iterator<InternalRow>, ColumnValues {
  private static final Logger LOG = LoggerFactory.getLogger(SplitRows.class);

  /** Gives a reader's next row, or null at its end. */
  @FunctionalInterface
  interface Reader {
    @Nullable LogRow next() throws LogReadException;
  }

  private record Open(Reader rows, Closeable file) {}

  private final LogColumn[] columns;
  private final @Nullable Object[] values;
  private final InternalRow result;

  /** Null once closed: the task holds on to this object for as long as it reads further files. */
  private @Nullable Open reader;

  private @Nullable LogRow ahead;

  /** It changes from one member of a zip to the next. */
  private String source = "";

  private UTF8String encodedSource = UTF8String.EMPTY_UTF8;

  private SplitRows(Open reader, LogColumn[] columns) {
    this.reader = reader;
    this.columns = columns;
    values = new Object[columns.length];
    result = new GenericInternalRow(values);
  }

  /** Returns rows whose file is closed after the last one, or else when the task ends. */
  static SplitRows inTask(Reader reader, Closeable file, LogColumn[] columns) {
    SplitRows rows = new SplitRows(new Open(reader, file), columns);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> rows.close());
    return rows;
  }

  @Override
  public boolean hasNext() {
    if (ahead == null && reader != null) {
      try {
        ahead = reader.rows().next();
      } catch (LogReadException e) {
        throw rethrow(e);
      }
      if (ahead == null) {
        close();
      }
    }
    return ahead != null;
  }

  @Override
  public InternalRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    LogRow row = Objects.requireNonNull(ahead);
    ahead = null;
    if (!row.notes().isEmpty()) {
      row.notes().forEach(SplitRows::report);
    }
    if (!source.equals(row.source())) {
      source = row.source();
      encodedSource = UTF8String.fromString(source);
    }
    for (int i = 0; i < columns.length; i++) {
      values[i] = columns[i] == LogColumn.SOURCE ? encodedSource : of(columns[i], row);
    }
    return result;
  }

  @Override
  public @Nullable Object timestamp(LogRow row) {
    return row.isEvent() ? row.epochMicros() : null;
  }

  @Override
  public Object text(byte[] utf8, int start, int length) {
    return UTF8String.fromBytes(utf8, start, length);
  }

  @Override
  public Object text(String value) {
    return UTF8String.fromString(value);
  }

  private static void report(String note) {
    if (note.contains(": warning: ")) {
      LOG.warn("{}", note);
    } else {
      LOG.info("{}", note);
    }
  }

  private void close() {
    Open open = reader;
    reader = null;
    ahead = null;
    Arrays.fill(values, null);
    try {
      if (open != null) {
        open.file().close();
      }
    } catch (IOException e) {
      LOG.warn("Cannot close {}", source, e);
    }
  }

  /**
   * Throws what Spark looks for under {@code ignoreMissingFiles}, or else what it does not pass
   * over under {@code ignoreCorruptFiles}: no rows may vanish without a dead letter.
   */
  static AssertionError rethrow(LogReadException failure) {
    return throwUnchecked(
        failure.getCause() instanceof FileNotFoundException missing
            ? missing
            : new SparkException(failure.getMessage(), failure));
  }

  /** Spark tells failures apart by their types, though its interfaces declare none. */
  static AssertionError throwUnchecked(Exception failure) {
    Platform.throwException(failure);
    return new AssertionError(failure);
  }
}
