package dev.stampmill.internal.scan;

import java.util.List;

/** Runs scanners one after the other. */
final class SequenceScanner implements TextScanner {
  private final TextScanner[] parts;

  private SequenceScanner(List<TextScanner> parts) {
    this.parts = parts.toArray(TextScanner[]::new);
  }

  static TextScanner of(List<TextScanner> parts) {
    return new SequenceScanner(parts);
  }

  @Override
  public int scan(byte[] data, int start, int end, Fields fields) {
    int at = start;
    for (int i = 0; i < parts.length && at != FAILED; i++) {
      at = parts[i].scan(data, at, end, fields);
    }
    return at;
  }
}
