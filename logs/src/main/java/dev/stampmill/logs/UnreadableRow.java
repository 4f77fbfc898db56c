package dev.stampmill.logs;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.lines.LineDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dead letter for the rest of a log.
 *
 * @param text what was read of the record in which reading stopped
 */
record UnreadableRow(String source, long offset, LineDecoder text, String message)
    implements LogRow {
  @Override
  public long epochSecond() {
    return 0;
  }

  @Override
  public int nano() {
    return 0;
  }

  @Override
  public byte[] lineBytes() {
    return text.text();
  }

  @Override
  public int lineStart() {
    return text.textStart();
  }

  @Override
  public int lineLength() {
    return text.textLength();
  }

  @Override
  public int lines() {
    return text.isBlank() ? 0 : 1;
  }

  @Override
  public @Nullable String rawBase64() {
    return text.rawBase64();
  }

  @Override
  public ErrorCode errorCode() {
    return ErrorCode.UNREADABLE;
  }

  @Override
  public ParseError error() {
    return new ParseError(ErrorCode.UNREADABLE, 1, message);
  }

  @Override
  public List<String> notes() {
    return List.of();
  }
}
