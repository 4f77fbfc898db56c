package dev.stampmill;

import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** One link in the chain of parsers that {@code {auto}} tries. */
public interface AutoParser extends Serializable {
  /** Returns the name by which the option {@code parsers} chooses this parser. */
  String name();

  /** Tells cheaply whether the text, without the blanks at its ends, may be this parser's. */
  boolean preflight(CharSequence text);

  /** Returns the value of a text that passed the preflight, or null to pass it on. */
  @Nullable TemporalAccessor parse(CharSequence text, Target target, Options options);
}
