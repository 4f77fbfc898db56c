package dev.stampmill;

import java.io.Serial;

/** Thrown for a mistake in a pattern or an option. The message names the fix. */
public final class PatternException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1L;

  /** Makes an exception with the given message. */
  public PatternException(String message) {
    super(message);
  }
}
