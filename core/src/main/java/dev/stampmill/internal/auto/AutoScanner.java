package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.Match;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.TextScanner;

/** Reads a value with the first parser of the chain that claims it. It belongs to one parser. */
public final class AutoScanner implements TextScanner {
  private static final String OPENERS = "\"'[“‘";
  private static final String CLOSERS = "\"']”’";

  private final Link[] links;
  private final Match match;

  /** The failure of the link that read furthest. */
  private final Failure furthest = new Failure();

  /**
   * Finds services with the thread's context class loader.
   *
   * @throws PatternException for a mistake in the option {@code parsers}
   */
  public AutoScanner(Settings settings, Target target, Reference reference) {
    links = Chain.of(settings, target, reference).values().toArray(Link[]::new);
    match = settings.match();
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = chain(data, at, end, fields);
    if (after == FAILED && match != Match.ANYWHERE) {
      after = enclosed(data, at, end, fields);
    }
    return after;
  }

  private int enclosed(byte[] data, int at, int end, Fields fields) {
    // A spreadsheet keeps a text from becoming a number by writing it as a formula: ="…".
    if (data[at] == '=' && Utf8.byteAt(data, at + 1, end) == '"') {
      return enclosed(data, at + 1, end, fields);
    }
    int pair = OPENERS.indexOf(Utf8.characterAt(data, at, end));
    if (pair < 0) {
      return FAILED;
    }
    int width = Utf8.width(data, at, end);
    int start = Utf8.skipBlanks(data, at + width, end);
    if (match == Match.PREFIX) {
      return start < end ? chain(data, start, end, fields) : FAILED;
    }
    if (start >= end - width || Utf8.characterBefore(data, start, end) != CLOSERS.charAt(pair)) {
      return FAILED;
    }
    int stop = Utf8.trimEnd(data, start, end - width, true);
    return start < stop && chain(data, start, stop, fields) != FAILED ? end : FAILED;
  }

  private int chain(byte[] data, int at, int end, Fields fields) {
    int reach = at;
    for (Link link : links) {
      if (!link.preflight(data, at, end, fields)) {
        continue;
      }
      fields.clear();
      int after = link.scan(data, at, end, fields);
      fields.traceStep(link, after);
      if (after == end || (after != FAILED && match != Match.WHOLE)) {
        return after;
      }
      if (after != FAILED) {
        fields
            .failure()
            .expected(ErrorCode.TRAILING_TEXT, after, end, null, "the end of the timestamp");
      }
      if (fields.failure().position() > reach) {
        reach = fields.failure().position();
        furthest.copy(fields.failure());
      }
    }
    if (reach > at) {
      fields.failure().copy(furthest);
      return FAILED;
    }
    return fields.failure().expected(ErrorCode.NO_MATCH, at, end, null, "a date or a time");
  }
}
