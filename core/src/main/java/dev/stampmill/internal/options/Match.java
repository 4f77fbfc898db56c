package dev.stampmill.internal.options;

/** Where in a text the timestamp is. */
public enum Match {
  WHOLE,
  PREFIX,
  ANYWHERE
}
