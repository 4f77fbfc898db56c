package dev.stampmill.logs;

import dev.stampmill.DateTimePattern;
import dev.stampmill.ParseError;
import org.jspecify.annotations.Nullable;

/**
 * What the lines of one file are read with.
 *
 * @param pattern the pattern, or null if none could be inferred
 * @param refusal the error of every line when there is no pattern
 * @param note what the summary says about the choice
 */
record FilePattern(
    @Nullable DateTimePattern pattern, @Nullable ParseError refusal, @Nullable String note)
    implements java.io.Serializable {

  static FilePattern given(DateTimePattern pattern) {
    return new FilePattern(pattern, null, null);
  }
}
