package dev.stampmill.internal.zone;

/** What becomes of a wall clock that its zone skipped. */
public enum Gap {
  FORWARD,
  BACKWARD,
  ERROR
}
