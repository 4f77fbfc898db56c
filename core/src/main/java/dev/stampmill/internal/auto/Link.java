package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.TextScanner;

/** One parser in the chain of {@code {auto}}. It belongs to one thread. */
public interface Link extends TextScanner {
  /** Tells cheaply whether the text at a position may be this parser's. */
  boolean preflight(byte[] data, int at, int end, Fields fields);

  /** Tells whether at most a bracket, a quote or the like comes before a position in its row. */
  static boolean opensRow(byte[] data, int at, Fields fields) {
    int first =
        Utf8.trimStart(data, fields.textStart(), Math.min(at, fields.textStart() + 8), true);
    return at == first || (at == first + 1 && "[(<\"'".indexOf(data[first]) >= 0);
  }

  /** Records why a text of the right shape has no value. */
  static void refuse(Fields fields, ErrorCode code, int start, int stop, Failure.Wording wording) {
    fields.failure().because(code, start, stop, wording, 0, 0);
    fields.refuse();
  }
}
