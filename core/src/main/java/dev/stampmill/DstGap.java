package dev.stampmill;

/** The option {@code dst_gap}: what becomes of a wall clock that its zone skipped. */
public enum DstGap {
  /** It moves forward by the gap's length. */
  FORWARD,
  /** It moves back by the gap's length. */
  BACKWARD,
  /** It is the error {@link ErrorCode#DST_GAP}. */
  ERROR
}
