package dev.stampmill.internal.engine;

import dev.stampmill.internal.Folding;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.scan.Origins;

/** A row's text after {@link Folding}, with the way back to the row. One serves every row. */
final class FoldedRow implements Origins {
  private final Folding folding;
  private byte[] text = {};
  private int length;

  /** For each byte of the text, and for its end, where the character lies in the row. */
  private int[] origins = {0};

  private byte[] row = {};

  FoldedRow(Folding folding) {
    this.folding = folding;
  }

  void fold(byte[] data, int from, int to) {
    if (text.length < to - from) {
      text = new byte[to - from];
      origins = new int[to - from + 1];
    }
    row = data;
    length = 0;
    for (int at = from; at < to; ) {
      int width = Utf8.width(data, at, to);
      int character = Utf8.characterAt(data, at, to);
      int folded = folding.fold(character);
      if (folded == character) {
        for (int i = 0; i < width; i++) {
          add(data[at + i], at + i);
        }
      } else if (folded != Folding.DROPPED) {
        add((byte) folded, at);
      }
      at += width;
    }
    origins[length] = to;
  }

  private void add(byte unit, int origin) {
    text[length] = unit;
    origins[length++] = origin;
  }

  byte[] text() {
    return text;
  }

  int length() {
    return length;
  }

  @Override
  public int ofStart(int position) {
    return origins[Math.min(position, length)];
  }

  @Override
  public int ofEnd(int position) {
    int last = Math.min(position, length) - 1;
    return last < 0
        ? origins[0]
        : origins[last] + Utf8.width(row, origins[last], origins[last + 1]);
  }
}
