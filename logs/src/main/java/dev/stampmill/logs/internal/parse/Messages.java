package dev.stampmill.logs.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.logs.internal.locate.Finding;
import dev.stampmill.logs.internal.locate.Span;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.support.Quoting;

/** Builds the errors of records that have no time. */
final class Messages {
  private Messages() {}

  /** Returns the code of a record that has no text to parse. */
  static ErrorCode codeOf(Finding finding) {
    return switch (finding) {
      case HEADER, DATE_HEADER -> ErrorCode.HEADER;
      case NO_FIELD -> ErrorCode.MISSING_FIELD;
      case MALFORMED -> ErrorCode.UNEXPECTED_TEXT;
      case NO_RECORD, RECORD, NEXT_PART -> ErrorCode.NO_MATCH;
    };
  }

  /** Explains why a record has no text to parse. */
  static String of(Finding finding, TimeLocation layout, Span record) {
    String cannot = "Cannot read " + quote(record) + ": ";
    return switch (finding) {
      case HEADER, DATE_HEADER -> "The line is a header, not an event";
      case NO_FIELD -> cannot + "it lacks " + fields(layout);
      case MALFORMED -> cannot + "the " + layout.format() + " record is cut short or malformed";
      case NO_RECORD, RECORD, NEXT_PART ->
          cannot
              + (layout.isText()
                  ? "it has no timestamp where the file's lines have theirs"
                  : "it is no " + layout.format() + " record");
    };
  }

  /** Names the field of a parser's error, and counts its position from the start of the record. */
  static ParseError inRecord(ParseError error, TimeLocation layout, Span record, Span time) {
    int position = 1;
    if (time.bytes() == record.bytes()) {
      String before =
          new String(record.bytes(), record.start(), time.start() - record.start(), UTF_8);
      position = before.codePointCount(0, before.length()) + error.position();
    }
    String where = layout.isText() ? "" : ", in " + fields(layout);
    return new ParseError(error.code(), position, error.message() + where);
  }

  static ParseError unknownZone(Span zone) {
    return new ParseError(
        ErrorCode.UNKNOWN_ZONE,
        1,
        quote(zone) + " names no zone, or several; give its meaning in zone_abbreviations");
  }

  private static String fields(TimeLocation layout) {
    return (layout.fields().size() == 1 ? "the field " : "one of the fields ")
        + Quoting.quote(String.join(",", layout.fields()));
  }

  private static String quote(Span text) {
    int shown = Math.min(text.length(), 4 * Quoting.SHOWN + 4);
    return Quoting.quote(new String(text.bytes(), text.start(), shown, UTF_8));
  }
}
