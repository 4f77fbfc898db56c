package dev.stampmill.internal.engine;

import dev.stampmill.DateTimeParser;
import dev.stampmill.internal.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Texts in Arrow's layout, with room for their values. */
final class Column {
  final byte[] data;
  final int[] offsets;
  final int rows;
  final long[] micros;
  final long[] validity;

  Column(List<String> texts) {
    rows = texts.size();
    offsets = new int[rows + 1];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int row = 0; row < rows; row++) {
      bytes.writeBytes(Utf8.bytes(texts.get(row)));
      offsets[row + 1] = bytes.size();
    }
    data = bytes.toByteArray();
    micros = new long[rows];
    validity = new long[(rows + 63) / 64];
    // Whatever the arrays held must be overwritten.
    Arrays.fill(micros, -1);
    Arrays.fill(validity, -1);
  }

  int parse(DateTimeParser parser) {
    return parser.parseColumn(data, offsets, rows, micros, validity);
  }

  boolean isValid(int row) {
    return (validity[row / 64] >>> row & 1) != 0;
  }
}
