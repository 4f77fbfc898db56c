package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import java.util.Collection;
import java.util.List;

/** A row of the sample, which stands for so many rows of the input. Equal only to itself. */
final class Row {
  final String text;
  final byte[] bytes;
  final List<Stamp> stamps;
  double weight;

  Row(String text, StampFinder finder) {
    this.text = text;
    bytes = Utf8.bytes(text);
    stamps = finder.find(bytes);
  }

  /** Returns what is equal for two rows that say the same about their pattern. */
  String signature() {
    StringBuilder signature = new StringBuilder();
    // Later timestamps count for less, or the combinations would crowd each other out.
    for (int i = 0; i < Math.min(3, stamps.size()); i++) {
      signature.append(stamps.get(i).signature(i < 2)).append('\n');
    }
    return signature.toString();
  }

  static double weight(Collection<Row> rows) {
    return rows.stream().mapToDouble(row -> row.weight).sum();
  }
}
