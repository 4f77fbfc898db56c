package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.program.Field;
import java.util.List;

/** Reads one of the names of UTC. */
record UtcScanner(String directive) implements TextScanner {
  private static final NameTable NAMES = names();

  private static NameTable names() {
    NameTable.Builder names = new NameTable.Builder();
    List.of("Z", "UT", "UTC", "GMT").forEach(name -> names.add(name, 0));
    return names.build();
  }

  /** Returns the end of a name of UTC, or {@link #FAILED}. */
  static int endOfName(byte[] data, int at, int end) {
    return NameTable.end(NAMES.match(data, at, end));
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = endOfName(data, at, end);
    if (after == FAILED) {
      return fields
          .failure()
          .expected(ErrorCode.UNEXPECTED_TEXT, at, end, directive, "Z, UT, UTC or GMT");
    }
    fields.set(Field.OFFSET, 0, at, after);
    return after;
  }
}
