package dev.stampmill.calendar;

/** Which of its two ends a range holds: a closed end belongs to it, an open one does not. */
public enum Bounds {
  /** Neither end. */
  OPEN(false, false),
  /** Both ends. */
  CLOSED(true, true),
  /** The start only. */
  CLOSED_OPEN(true, false),
  /** The end only. */
  OPEN_CLOSED(false, true);

  private final boolean holdsStart;
  private final boolean holdsEnd;

  Bounds(boolean holdsStart, boolean holdsEnd) {
    this.holdsStart = holdsStart;
    this.holdsEnd = holdsEnd;
  }

  static Bounds of(boolean holdsStart, boolean holdsEnd) {
    if (holdsStart) {
      return holdsEnd ? CLOSED : CLOSED_OPEN;
    }
    return holdsEnd ? OPEN_CLOSED : OPEN;
  }

  /** Whether the start belongs to the range. */
  public boolean holdsStart() {
    return holdsStart;
  }

  /** Whether the end belongs to the range. */
  public boolean holdsEnd() {
    return holdsEnd;
  }
}
