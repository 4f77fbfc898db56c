package dev.stampmill.logs.internal.detect;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.parse.Reading;

/**
 * Where a log's records have their time, and how it is read.
 *
 * @param dateHeader a line above the records that gives their date, or empty
 */
public record Choice(TimeLocation layout, Reading reading, String dateHeader) {
  Choice(TimeLocation layout, Reading reading) {
    this(layout, reading, "");
  }

  boolean isRefused(ErrorCode code) {
    ParseError refusal = reading.refusal();
    return refusal != null && refusal.code() == code;
  }
}
