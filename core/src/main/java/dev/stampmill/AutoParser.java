package dev.stampmill;

import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * One link in the chain of parsers that {@code {auto}} tries.
 *
 * <p>Give it to {@link Options#withParser}, which puts it before the built-in parsers, or list its
 * class in {@code META-INF/services/dev.stampmill.AutoParser}, which puts it after them. The option
 * {@code parsers} sets any other order. It must be thread-safe, and its answer must depend on its
 * arguments alone.
 *
 * <p>The text is a whole value without the blanks at its ends; under {@code match=prefix} or {@code
 * anywhere} it is one word of the line.
 */
public interface AutoParser extends Serializable {
  /** Returns the name by which the option {@code parsers} chooses this parser. */
  String name();

  /** Tells cheaply whether the text may be this parser's. */
  boolean preflight(CharSequence text);

  /**
   * Returns the value of a text that passed the preflight, or null to pass it on. The value is an
   * instant, a date, a time or both, with or without an offset; options such as {@code zone} and
   * {@code max_time} then apply as they do to any text. An exception makes the row a bad one, with
   * the exception's message in its error.
   */
  @Nullable TemporalAccessor parse(CharSequence text, Target target, Options options);
}
