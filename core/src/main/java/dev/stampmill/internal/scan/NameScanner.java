package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Step;
import dev.stampmill.support.Quoting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the longest name of a field's values, with its closing dot if it has one. */
final class NameScanner implements TextScanner {
  private final Step.Name step;
  private final NameTable table;

  /** The exact names, under {@code strict}. */
  private final byte @Nullable [][] printed;

  private final byte[] nextLiteral;
  private final @Nullable NameTable nextName;
  private final boolean dotNext;
  private final boolean wordNext;
  private final String expected;

  private NameScanner(Step.Name step, Neighbours neighbours, boolean strict) {
    this.step = step;
    table = step.names().table();
    printed =
        strict ? step.names().printed().stream().map(Utf8::bytes).toArray(byte[][]::new) : null;
    String literal = neighbours.nextLiteral();
    nextLiteral = Utf8.bytes(literal);
    nextName = neighbours.next() instanceof Step.Name name ? name.names().table() : null;
    dotNext = literal.startsWith(".");
    wordNext =
        nextName != null || (!literal.isEmpty() && Character.isLetter(literal.codePointAt(0)));
    List<String> names = step.names().printed();
    expected =
        step.field() == Field.AM_PM
            ? Quoting.quote(names.get(0)) + " or " + Quoting.quote(names.get(1))
            : "the name of the "
                + step.field().label()
                + (strict ? ", spelled like " : ", such as ")
                + Quoting.quote(names.get(0))
                + ",";
  }

  static TextScanner of(Step.Name step, Neighbours neighbours, boolean strict) {
    return new NameScanner(step, neighbours, strict);
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    if (printed != null) {
      return scanExactly(printed, data, at, end, fields);
    }
    long match = table.match(data, at, end);
    if (match == NameTable.NONE) {
      return fail(at, end, fields);
    }
    if (wordNext) {
      match = leaveRoomForNext(match, data, at, end);
    }
    int value = NameTable.value(match);
    int after = NameTable.end(match);
    fields.set(step.field(), value == NameTable.AMBIGUOUS ? Fields.AMBIGUOUS : value, at, after);
    boolean ownDot =
        Utf8.byteAt(data, after, end) == '.'
            && (!dotNext || Utf8.byteAt(data, after + 1, end) == '.');
    return ownDot ? after + 1 : after;
  }

  /** Keeps "Sept" from taking the T of "SepT10" or of "SepTue". */
  private long leaveRoomForNext(long longest, byte[] data, int at, int end) {
    for (long match = longest;
        match != NameTable.NONE;
        match = table.match(data, at, NameTable.end(match) - 1)) {
      int after = NameTable.end(match);
      after += Utf8.byteAt(data, after, end) == '.' ? 1 : 0;
      if (nextName != null
          ? nextName.match(data, after, end) != NameTable.NONE
          : Utf8.startsWith(data, after, end, nextLiteral)) {
        return match;
      }
    }
    return longest;
  }

  private int scanExactly(byte[][] names, byte[] data, int at, int end, Fields fields) {
    int length = 0;
    long value = 0;
    for (int i = 0; i < names.length; i++) {
      if (names[i].length >= length && Utf8.startsWith(data, at, end, names[i])) {
        if (names[i].length > length) {
          value = step.names().first() + (long) i;
        } else if (step.field() != Field.DAY_PERIOD) {
          value = Fields.AMBIGUOUS;
        }
        length = names[i].length;
      }
    }
    if (length == 0) {
      return fail(at, end, fields);
    }
    fields.set(step.field(), value, at, at + length);
    return at + length;
  }

  private int fail(int at, int end, Fields fields) {
    return fields.failure().expected(ErrorCode.UNKNOWN_NAME, at, end, step.directive(), expected);
  }
}
