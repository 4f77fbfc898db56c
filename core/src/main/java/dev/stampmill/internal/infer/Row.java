package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import java.util.Collection;
import java.util.List;

/** A row of the sample, with the timestamps found in it. Equal only to itself. */
final class Row {
  final String text;
  final byte[] bytes;
  final List<Stamp> stamps;

  /** What is equal for two rows that say the same about their pattern. */
  final String signature;

  /** How many rows of the input it stands for. */
  double weight;

  Row(String text, StampFinder finder) {
    this.text = text;
    bytes = Utf8.bytes(finder.folding.fold(text));
    stamps = finder.find(bytes);
    StringBuilder all = new StringBuilder();
    // Later timestamps count for less, or the combinations would crowd each other out.
    for (int i = 0; i < Math.min(3, stamps.size()); i++) {
      all.append(stamps.get(i).signature(i < 2)).append('\n');
    }
    signature = all.toString();
  }

  /** Copies a row, with another weight. */
  Row(Row row, double weight) {
    text = row.text;
    bytes = row.bytes;
    stamps = row.stamps;
    signature = row.signature;
    this.weight = weight;
  }

  boolean hasDigit() {
    return !stamps.isEmpty() || text.chars().anyMatch(Utf8::isDigit);
  }

  static double weight(Collection<Row> rows) {
    return rows.stream().mapToDouble(row -> row.weight).sum();
  }
}
