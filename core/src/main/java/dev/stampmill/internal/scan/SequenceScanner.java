package dev.stampmill.internal.scan;

import dev.stampmill.internal.ClassCopies;
import dev.stampmill.internal.program.Field;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs scanners one after the other. */
final class SequenceScanner implements TextScanner {
  private final TextScanner[] parts;

  /** Threads may race to make it, and any one of theirs will do. */
  private volatile @Nullable TextScanner specialized;

  private SequenceScanner(List<TextScanner> parts) {
    this.parts = parts.toArray(TextScanner[]::new);
  }

  static TextScanner of(List<TextScanner> parts) {
    return new SequenceScanner(parts);
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int start, int end, Fields fields) {
    int at = start;
    for (int i = 0; i < parts.length && at != FAILED; i++) {
      at = parts[i].scan(data, at, end, fields);
      fields.traceStep(parts[i], at);
    }
    return at;
  }

  @Override
  public boolean mayStartWith(byte first) {
    return parts.length == 0 || parts[0].mayStartWith(first);
  }

  @Override
  public @Nullable Anchor anchor() {
    int reach = 0;
    for (TextScanner part : parts) {
      if (part instanceof LiteralScanner literal && literal.bytes().length > 0) {
        return new Anchor(literal.bytes()[0], reach);
      }
      // Only a first number is sure to have no blanks before it, and an era's year may be a word.
      if (reach > 0
          || !(part instanceof NumberScanner number)
          || number.index() == Field.YEAR_OF_ERA.index()) {
        return null;
      }
      reach = number.digits();
    }
    return null;
  }

  @Override
  public TextScanner specialized() {
    TextScanner known = specialized;
    if (known == null) {
      known = unroll(Stream.of(parts).map(TextScanner::specialized).toList());
      specialized = known;
    }
    return known;
  }

  private static TextScanner unroll(List<TextScanner> parts) {
    int slots = UnrolledScanner.SLOTS;
    if (parts.size() > slots) {
      return unroll(
          Stream.concat(Stream.of(unroll(parts.subList(0, slots))), parts.stream().skip(slots))
              .toList());
    }
    Object copy =
        parts.size() < 2
            ? null
            : ClassCopies.newInstance(
                MethodHandles.lookup(), UnrolledScanner.class, parts.toArray(TextScanner[]::new));
    return copy == null ? of(parts) : (TextScanner) copy;
  }
}
