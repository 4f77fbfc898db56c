package dev.stampmill;

/** The option {@code dst_overlap}: what becomes of a wall clock that its zone repeated. */
public enum DstOverlap {
  /** It is the first of the two instants. */
  EARLIER,
  /** It is the second. */
  LATER,
  /** It is the error {@link ErrorCode#DST_OVERLAP}. */
  ERROR
}
