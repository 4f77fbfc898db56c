package dev.stampmill;

import java.io.Serial;
import java.time.DateTimeException;

/** Thrown by the {@code parse…} methods of a pattern for a text that has no value. */
public class ParseException extends DateTimeException {
  @Serial private static final long serialVersionUID = 1L;

  /** The fault. */
  private final ParseError error;

  /** Makes an exception with the error's message. */
  public ParseException(ParseError error) {
    super(error.message());
    this.error = error;
  }

  /** Returns the code, position and message. */
  public ParseError error() {
    return error;
  }
}
