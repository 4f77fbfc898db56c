package dev.stampmill.logs;

import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A log could not be read. The message names the source and the cause. */
public final class LogReadException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final String reason;

  public LogReadException(String source, String reason) {
    super("Cannot read " + Quoting.escape(source) + ": " + Quoting.escape(reason));
    this.source = source;
    this.reason = reason;
  }

  /** Returns the {@code UNREADABLE} dead letter that tells of this failure. It has no text. */
  public LogRow toDeadLetter(long offset) {
    String message = String.valueOf(getMessage());
    return new UnreadableRow(source, offset, LineDecoder.of(new byte[0]), message);
  }

  /** Names the source of a failure, unless the failure does so already. */
  public static LogReadException of(String source, IOException cause) {
    if (cause instanceof LogReadException named) {
      return named;
    }
    LogReadException named = new LogReadException(source, reasonOf(cause));
    named.initCause(cause);
    return named;
  }

  /** Returns what went wrong, without the source's name. */
  public static String reasonOf(IOException cause) {
    if (cause instanceof LogReadException named) {
      return named.reason;
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }
}
