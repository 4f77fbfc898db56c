package dev.stampmill.logs.internal.parse;

import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How the timestamps of one log are read.
 *
 * @param pattern the inferred pattern; empty if the user gave one, or if there is a refusal
 * @param whole whether the time's text is the timestamp and nothing else
 * @param zone the zone that a header gives, or empty
 * @param refusal the error of every record, if it could not be decided how to read them
 */
public record Reading(String pattern, boolean whole, String zone, @Nullable ParseError refusal)
    implements Serializable {
  /** With the user's pattern and options. */
  public static final Reading GIVEN = new Reading("", false, "", null);

  /** Any timestamp that is a whole value. */
  public static final Reading AUTO = new Reading("{auto}", true, "", null);

  public static Reading refused(ErrorCode code, String reason) {
    return new Reading("", false, "", new ParseError(code, 1, reason));
  }

  public Reading inZone(String header) {
    return new Reading(pattern, whole, header, refusal);
  }

  /** Returns the pattern to read with, or null if there is a refusal. */
  public @Nullable DateTimePattern compile(@Nullable DateTimePattern given, Options options) {
    if (refusal != null) {
      return null;
    }
    if (pattern.isEmpty()) {
      return given;
    }
    return DateTimePattern.compile(pattern, whole ? options.with("match", "whole") : options);
  }

  public static Reading ambiguous(String readings) {
    return refused(ErrorCode.AMBIGUOUS, "Cannot infer the pattern: " + readings);
  }

  public static Reading noPattern() {
    return refused(
        ErrorCode.NO_MATCH,
        "Cannot infer the pattern: no timestamp was found in a sample; give the pattern,"
            + " or serial=1900 for a spreadsheet's day numbers");
  }
}
