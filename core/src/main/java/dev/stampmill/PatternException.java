package dev.stampmill;

import java.io.Serial;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Thrown for a mistake in a pattern or an option. The message names the fix. */
public class PatternException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1L;

  /** The text at fault, or null. */
  private final @Nullable String pattern;

  /** The place of the fault in that text, or 0. */
  private final int position;

  /** Makes an exception with the given message. */
  public PatternException(String message) {
    super(message);
    pattern = null;
    position = 0;
  }

  /**
   * Makes an exception for a fault in a pattern.
   *
   * @param position where the fault is, in characters from 1, or 0 if it is in no one place
   */
  public PatternException(String message, String pattern, int position) {
    super(message);
    this.pattern = pattern;
    this.position = position;
  }

  /** Returns the pattern at fault: of several alternatives, that one. Empty for a bad option. */
  public Optional<String> pattern() {
    return Optional.ofNullable(pattern);
  }

  /**
   * Returns where in {@link #pattern()} the fault is, in characters from 1 as in {@link
   * ParseError}. Empty if it is in no one place, as when the pattern has no year.
   */
  public OptionalInt position() {
    return position > 0 ? OptionalInt.of(position) : OptionalInt.empty();
  }
}
