package dev.stampmill.internal.scan;

/** Where the positions in a changed copy of a row lie in the row itself. */
public interface Origins {
  int ofStart(int position);

  int ofEnd(int position);
}
