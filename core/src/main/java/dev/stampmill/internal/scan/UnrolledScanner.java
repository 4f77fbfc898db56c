package dev.stampmill.internal.scan;

import dev.stampmill.internal.ClassCopies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * A sequence whose parts are constants, in a copy of this class made by {@link ClassCopies}. The
 * JIT compiler can then inline each part and, where it is a record, fold its fields.
 */
final class UnrolledScanner implements TextScanner {
  static final int SLOTS = 16;

  private static final TextScanner @Nullable [] PARTS =
      ClassCopies.value(MethodHandles.lookup(), TextScanner[].class);
  private static final @Nullable TextScanner PART_0 = part(0);
  private static final @Nullable TextScanner PART_1 = part(1);
  private static final @Nullable TextScanner PART_2 = part(2);
  private static final @Nullable TextScanner PART_3 = part(3);
  private static final @Nullable TextScanner PART_4 = part(4);
  private static final @Nullable TextScanner PART_5 = part(5);
  private static final @Nullable TextScanner PART_6 = part(6);
  private static final @Nullable TextScanner PART_7 = part(7);
  private static final @Nullable TextScanner PART_8 = part(8);
  private static final @Nullable TextScanner PART_9 = part(9);
  private static final @Nullable TextScanner PART_10 = part(10);
  private static final @Nullable TextScanner PART_11 = part(11);
  private static final @Nullable TextScanner PART_12 = part(12);
  private static final @Nullable TextScanner PART_13 = part(13);
  private static final @Nullable TextScanner PART_14 = part(14);
  private static final @Nullable TextScanner PART_15 = part(15);

  private static @Nullable TextScanner part(int index) {
    return PARTS != null && index < PARTS.length ? PARTS[index] : null;
  }

  @Override
  public int scan(byte[] data, int start, int end, Fields fields) {
    int at = start;
    at = next(PART_0, data, at, end, fields);
    at = next(PART_1, data, at, end, fields);
    at = next(PART_2, data, at, end, fields);
    at = next(PART_3, data, at, end, fields);
    at = next(PART_4, data, at, end, fields);
    at = next(PART_5, data, at, end, fields);
    at = next(PART_6, data, at, end, fields);
    at = next(PART_7, data, at, end, fields);
    at = next(PART_8, data, at, end, fields);
    at = next(PART_9, data, at, end, fields);
    at = next(PART_10, data, at, end, fields);
    at = next(PART_11, data, at, end, fields);
    at = next(PART_12, data, at, end, fields);
    at = next(PART_13, data, at, end, fields);
    at = next(PART_14, data, at, end, fields);
    at = next(PART_15, data, at, end, fields);
    return at;
  }

  private static int next(@Nullable TextScanner part, byte[] data, int at, int end, Fields fields) {
    return part == null || at == FAILED ? at : part.scan(data, at, end, fields);
  }
}
