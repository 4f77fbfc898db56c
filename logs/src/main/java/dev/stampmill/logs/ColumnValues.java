package dev.stampmill.logs;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import org.jspecify.annotations.Nullable;

/**
 * Gives the columns of a log's row as an engine's values. The engine supplies three conversions.
 */
public interface ColumnValues {
  /** Returns the value of {@code ts}, which for a dead letter is normally null. */
  @Nullable Object timestamp(LogRow row);

  /** Returns a string from valid UTF-8 that the reader will overwrite for its next row. */
  Object text(byte[] utf8, int start, int length);

  /** Returns a string. */
  Object text(String value);

  /** Returns a column's value: one of the above, a {@code Long}, an {@code Integer} or null. */
  default @Nullable Object of(LogColumn column, LogRow row) {
    return switch (column) {
      case TS -> timestamp(row);
      case LINE -> text(row.lineBytes(), row.lineStart(), row.lineLength());
      case SOURCE -> text(row.source());
      case OFFSET -> row.offset();
      case ERROR_CODE -> {
        ErrorCode code = row.errorCode();
        yield code == null ? null : text(code.name());
      }
      case ERROR_POSITION -> {
        ParseError error = row.error();
        yield error == null ? null : error.position();
      }
      case ERROR_MESSAGE -> {
        ParseError error = row.error();
        yield error == null ? null : text(error.message());
      }
      case RAW_BASE64 -> {
        String raw = row.rawBase64();
        yield raw == null ? null : text(raw);
      }
    };
  }
}
