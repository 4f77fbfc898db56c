package dev.stampmill.internal.scan;

import java.util.List;
import java.util.stream.Stream;

/** Reads the first of several branches that fits. */
final class ChoiceScanner implements TextScanner {
  private final TextScanner[] branches;

  ChoiceScanner(List<TextScanner> branches) {
    this.branches = branches.toArray(TextScanner[]::new);
  }

  @Override
  public TextScanner specialized() {
    return new ChoiceScanner(Stream.of(branches).map(TextScanner::specialized).toList());
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    long present = fields.present();
    long conflicts = fields.conflicts();
    for (TextScanner branch : branches) {
      int after = branch.scan(data, at, end, fields);
      if (after != FAILED) {
        return after;
      }
      fields.restore(present, conflicts);
    }
    return FAILED;
  }
}
