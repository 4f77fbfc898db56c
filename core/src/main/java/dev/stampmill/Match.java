package dev.stampmill;

/** The option {@code match}: where in a text the timestamp is. */
public enum Match {
  /** It is all of the text. */
  WHOLE,
  /** It starts the text. */
  PREFIX,
  /** It is the first one in the text. */
  ANYWHERE
}
