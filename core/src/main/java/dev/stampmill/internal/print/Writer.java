package dev.stampmill.internal.print;

/** Prints one step. It may scribble on the eight bytes after its text. */
interface Writer {
  /** Writes at a position, and returns the position after the text. */
  int write(Value value, byte[] out, int at);

  /** Returns the most bytes that the text can have. */
  int longest();
}
