package dev.stampmill.spark.internal.log;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogColumn;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The wanted columns of a split's rows. A row points into the reader's buffer: Spark copies it
 * before it asks for the next.
 */
final class SplitRows implements Iterator<InternalRow> {
  private static final Logger LOG = LoggerFactory.getLogger(SplitRows.class);

  private final UTF8String source;
  private final LogColumn[] columns;
  private final @Nullable Object[] values;
  private final InternalRow result;

  /** Null once closed: the task holds on to this object for as long as it reads further files. */
  private @Nullable LogReader reader;

  private @Nullable LogRow ahead;

  SplitRows(LogReader reader, String source, LogColumn[] columns) {
    this.reader = reader;
    this.source = UTF8String.fromString(source);
    this.columns = columns;
    values = new Object[columns.length];
    result = new GenericInternalRow(values);
  }

  @Override
  public boolean hasNext() {
    if (ahead == null && reader != null) {
      try {
        ahead = reader.next();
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
    for (int i = 0; i < columns.length; i++) {
      values[i] = value(row, columns[i]);
    }
    return result;
  }

  private @Nullable Object value(LogRow row, LogColumn column) {
    return switch (column) {
      case TS -> row.isEvent() ? row.epochMicros() : null;
      case LINE -> UTF8String.fromBytes(row.lineBytes(), row.lineStart(), row.lineLength());
      case SOURCE -> source;
      case OFFSET -> row.offset();
      case RAW_BASE64 -> UTF8String.fromString(row.rawBase64());
      case ERROR_CODE -> {
        ErrorCode code = row.errorCode();
        yield code == null ? null : UTF8String.fromString(code.name());
      }
      case ERROR_POSITION -> {
        ParseError error = row.error();
        yield error == null ? null : error.position();
      }
      case ERROR_MESSAGE -> {
        ParseError error = row.error();
        yield error == null ? null : UTF8String.fromString(error.message());
      }
    };
  }

  private static void report(String note) {
    if (note.contains(": warning: ")) {
      LOG.warn("{}", note);
    } else {
      LOG.info("{}", note);
    }
  }

  void close() {
    LogReader open = reader;
    reader = null;
    ahead = null;
    Arrays.fill(values, null);
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      LOG.warn("Cannot close {}", source, e);
    }
  }

  /**
   * Throws what Spark looks for under {@code ignoreMissingFiles} and {@code ignoreCorruptFiles}.
   */
  static AssertionError rethrow(LogReadException failure) {
    Platform.throwException(
        failure.getCause() instanceof FileNotFoundException missing ? missing : failure);
    return new AssertionError(failure);
  }
}
