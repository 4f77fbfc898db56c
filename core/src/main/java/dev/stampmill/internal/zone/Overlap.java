package dev.stampmill.internal.zone;

/** What becomes of a wall clock that its zone repeated. */
public enum Overlap {
  EARLIER,
  LATER,
  ERROR
}
