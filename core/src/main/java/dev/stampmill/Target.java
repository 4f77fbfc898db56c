package dev.stampmill;

/** What a text is read as. It decides which fields the text needs. */
public enum Target {
  /** A point in time. Text with no zone is in the option {@code zone}. */
  INSTANT,
  /** The wall clock as written, whatever offset follows it. */
  LOCAL_DATE_TIME,
  /** The date as written. */
  LOCAL_DATE,
  /** The time of day as written. It needs no date. */
  LOCAL_TIME,
  /** The fields as scanned, neither checked nor resolved. */
  FIELDS,
  /** Whichever of an instant, a wall clock, a date and a time of day the text holds. */
  BEST
}
