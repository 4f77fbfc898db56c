package dev.stampmill.logs.internal.locate;

/** What a record turns out to be. */
public enum Finding {
  /** An ordinary record. */
  RECORD,
  /** The next part of a line that a container's runtime has cut. */
  NEXT_PART,
  HEADER,
  /** A header that gives the date of the records after it. */
  DATE_HEADER,
  /** A record that lacks the field with the time. */
  NO_FIELD,
  /** Text that starts as a record of the format does, but is cut or broken. */
  MALFORMED,
  /** Other text. */
  NO_RECORD;

  /** Returns whether the record has fields, or text, in which its time may be. */
  public boolean hasContent() {
    return this == RECORD || this == NEXT_PART;
  }
}
