package dev.stampmill.logs.follow;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dead letter that stands for a part of a followed log that cannot be read. */
record LossRow(String source, long offset, String message) implements LogRow {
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
    return new byte[0];
  }

  @Override
  public int lineStart() {
    return 0;
  }

  @Override
  public int lineLength() {
    return 0;
  }

  @Override
  public int lines() {
    return 0;
  }

  @Override
  public @Nullable String rawBase64() {
    return null;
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
