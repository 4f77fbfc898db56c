package dev.stampmill.logs.internal.lines;

/** A terminal's colour codes, and its other control sequences of the same form. */
public final class Colours {
  public static final byte ESCAPE = 0x1B;

  private Colours() {}

  static boolean occurIn(byte[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text[i] == ESCAPE) {
        return true;
      }
    }
    return false;
  }

  /** Replaces the content of {@code plain} with a line's text without the codes. */
  public static void remove(LineDecoder line, Bytes plain) {
    byte[] text = line.text();
    int end = line.textStart() + line.textLength();
    plain.cutTo(0);
    for (int at = line.textStart(); at < end; at++) {
      if (text[at] == ESCAPE && at + 1 < end && (text[at + 1] == '[' || text[at + 1] == '(')) {
        at += 2;
        // Parameters lie between the blank and "?", and a letter closes the code.
        while (at < end && text[at] >= ' ' && text[at] <= '?') {
          at++;
        }
        if (at < end && text[at] < '@') {
          at--;
        }
      } else {
        plain.append(text[at]);
      }
    }
  }
}
