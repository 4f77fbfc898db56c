package dev.stampmill.fuzz;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Target;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds a parser that has learnt the text's layout equal to one that has learnt nothing, on copies
 * of the text with bytes changed. The input's rest is pairs of a position and a new byte.
 */
final class LayoutCheck {
  private static final int ROWS_TO_LEARN = 256;

  /** After so many rows that no layout fits, the general parser swaps in specialized scanners. */
  private static final int ROWS_TO_SPECIALIZE = 2050;

  private static final int MOST_ROWS = 32;
  private static final List<Target> TARGETS =
      List.of(Target.INSTANT, Target.LOCAL_DATE_TIME, Target.LOCAL_DATE, Target.LOCAL_TIME);

  private LayoutCheck() {}

  static void run(Input input) {
    compare(input.compile(), input);
  }

  static void compare(DateTimePattern pattern, Input input) {
    byte[] text = input.text();
    byte[] edits = input.rest();
    Target target = TARGETS.get(edits.length % 2 == 0 ? 0 : edits[edits.length - 1] & 3);
    DateTimeParser general = pattern.newParser(target);
    Checks.answer(general, target, text);
    if (text.length == 0 || !general.parse(text, 0, text.length)) {
      return;
    }
    DateTimeParser learnt = pattern.newParser(target);
    // That takes long, so only some inputs ask for it.
    for (int row = 0; edits.length % 4 == 2 && row < ROWS_TO_SPECIALIZE; row++) {
      learnt.parse("");
    }
    parseColumn(learnt, Collections.nCopies(ROWS_TO_LEARN, text), new long[ROWS_TO_LEARN]);

    List<byte[]> rows = edited(text, edits);
    // Only 64 rows together take the vector path.
    List<byte[]> column =
        IntStream.range(0, Long.SIZE).mapToObj(i -> rows.get(i % rows.size())).toList();
    long[] micros = new long[column.size()];
    long valid = parseColumn(learnt, column, micros);
    for (int i = 0; i < rows.size(); i++) {
      byte[] row = rows.get(i);
      Checks.requireSame(Checks.answer(learnt, target, row), Checks.answer(general, target, row));
      boolean read = general.parse(row, 0, row.length);
      Checks.requireSame((valid >>> i & 1) == 1, read);
      Checks.requireSame(micros[i], read ? general.epochMicros() : 0);
    }
  }

  /** Edits add up, until one whose position has its top bit set starts afresh. */
  private static List<byte[]> edited(byte[] text, byte[] edits) {
    List<byte[]> rows = new ArrayList<>(List.of(text));
    byte[] row = text;
    for (int i = 0; i + 1 < edits.length && rows.size() < MOST_ROWS; i += 2) {
      row = (edits[i] < 0 ? text : row).clone();
      row[(edits[i] & Byte.MAX_VALUE) % row.length] = edits[i + 1];
      rows.add(row);
    }
    return rows;
  }

  private static long parseColumn(DateTimeParser parser, List<byte[]> rows, long[] micros) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    int[] offsets = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      data.writeBytes(rows.get(i));
      offsets[i + 1] = data.size();
    }
    long[] validity = new long[rows.size() / Long.SIZE + 1];
    parser.parseColumn(data.toByteArray(), offsets, rows.size(), micros, validity);
    return validity[0];
  }
}
