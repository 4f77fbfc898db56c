package dev.stampmill;

/** Why a text has no value. The names and their order are stable; new codes come last. */
public enum ErrorCode {
  /** Blank text, or a zero date such as {@code 0000-00-00}. */
  EMPTY,
  /** Something other than the pattern's literal text. */
  UNEXPECTED_TEXT,
  /** No digits, or too few, where a number belongs. */
  EXPECTED_NUMBER,
  /** Not the name of a month, weekday, half of the day or era. */
  UNKNOWN_NAME,
  /** The text ends before the pattern does. */
  TRUNCATED,
  /** Text follows the timestamp. */
  TRAILING_TEXT,
  /** A value that its field never has, such as month 13. */
  OUT_OF_RANGE,
  /** A date that does not exist, such as February 30. */
  INVALID_DATE,
  /** Two fields contradict each other. */
  CONFLICT,
  /** The text lacks a part that is never invented, such as the year. */
  MISSING_FIELD,
  /** A zone name with no meaning, or several. */
  UNKNOWN_ZONE,
  /** More than one valid reading. */
  AMBIGUOUS,
  /** A wall clock that the zone skipped, under {@code dst_gap=error}. */
  DST_GAP,
  /** A wall clock that the zone repeated, under {@code dst_overlap=error}. */
  DST_OVERLAP,
  /** Outside {@code min_time}, {@code max_time} or {@code max_future}. */
  OUT_OF_BOUNDS,
  /** No timestamp anywhere in the text. */
  NO_MATCH,
  /** A line or event past the length limit. */
  TOO_LONG,
  /** The row's own pattern or options are not valid. */
  BAD_PATTERN,
  /** A log's header or directive line. It is no event, and no fault either. */
  HEADER,
  /** The rest of a log that is cut short, damaged or not text. */
  UNREADABLE
}
