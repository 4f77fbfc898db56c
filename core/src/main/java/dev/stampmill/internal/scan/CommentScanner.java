package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;

/** Passes a mail header's comment: blanks, then text in parentheses, which may hold more. */
public record CommentScanner() implements TextScanner {
  /** In bytes. Without a limit, a search would take quadratic time. */
  private static final int LONGEST = 256;

  /** Returns the position after a comment, or {@link #FAILED}. */
  public static int endOfComment(byte[] data, int from, int end) {
    int open = Utf8.skipBlanks(data, from, end);
    if (Utf8.byteAt(data, open, end) != '(') {
      return FAILED;
    }
    int depth = 0;
    for (int at = open; at < Math.min(end, open + LONGEST); at++) {
      if (data[at] == '\\') {
        at++;
      } else if (data[at] == '(') {
        depth++;
      } else if (data[at] == ')' && --depth == 0) {
        return at + 1;
      }
    }
    return FAILED;
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = endOfComment(data, at, end);
    return after != FAILED
        ? after
        : fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a comment");
  }
}
