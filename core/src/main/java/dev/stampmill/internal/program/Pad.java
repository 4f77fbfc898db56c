package dev.stampmill.internal.program;

/** What fills a printed value up to its width. */
public enum Pad {
  NONE,
  ZERO,
  SPACE
}
