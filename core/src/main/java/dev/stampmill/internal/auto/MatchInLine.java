package dev.stampmill.internal.auto;

import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;

/** Where a match lies in its line, what it read, and the unread part that was found beside it. */
final class MatchInLine {
  static final long YEARS = Field.CALENDAR_YEARS | Field.WEEK_YEARS;
  static final long EPOCH = Field.EPOCH_SECOND.bit();

  /** The farthest that a part of the timestamp starts before the match, in bytes. */
  private static final int REACH = 24;

  private final Cursor in;
  private final Target target;

  int lineStart;
  int start;
  int end;

  /** The set of the fields that the match read. */
  long read;

  int partStart;
  int partEnd;

  MatchInLine(Cursor in, Target target) {
    this.in = in;
    this.target = target;
  }

  boolean has(long fields) {
    return (read & fields) != 0;
  }

  boolean lacksEra() {
    return has(YEARS) && !has(Field.ERA.bit()) && target != Target.LOCAL_TIME;
  }

  /** Notes where an unread part lies, and returns it. */
  Unread found(Unread part, int from, int to) {
    partStart = from;
    partEnd = to;
    return part;
  }

  /** Returns the nearest start of a word or a number before a position and within reach, or -1. */
  int nextWordBefore(int position) {
    for (int at = position - 1; at >= Math.max(lineStart, start - REACH); at--) {
      int character = Utf8.isContinuation(in.data[at]) ? 0 : Utf8.characterAt(in.data, at, in.end);
      if (Character.isLetterOrDigit(character)
          && !Utf8.ofOneRun(Utf8.characterBefore(in.data, lineStart, at), character)) {
        return at;
      }
    }
    return -1;
  }
}
