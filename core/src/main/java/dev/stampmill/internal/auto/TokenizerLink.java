package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.Match;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what the tokenizer finds, if that one value is enough to be sure of it. */
final class TokenizerLink implements Link {
  /** The message for each set of orders. */
  private static final List<Failure.Wording> OPEN_ORDERS =
      IntStream.range(0, 8).mapToObj(TokenizerLink::open).toList();

  private final Tokenizer tokenizer;
  private final @Nullable NumberOrder order;
  private final Reference reference;
  private final boolean whole;
  private final boolean needsDate;
  private final boolean needsPivot;

  TokenizerLink(Settings settings, Target target, Reference reference) {
    this.reference = reference;
    whole = settings.match() == Match.WHOLE;
    tokenizer = new Tokenizer(settings, whole);
    order = NumberOrder.of(settings);
    needsDate = needsDate(target);
    needsPivot = settings.strict() && !settings.has(OptionKey.PIVOT_YEAR);
  }

  private static boolean needsDate(Target target) {
    return target != Target.LOCAL_TIME && target != Target.BEST && target != Target.FIELDS;
  }

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    return data[at] < 0 || Utf8.isDigit(data[at]) || Utf8.isAsciiLetter(data[at]);
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = tokenizer.read(data, at, end, fields);
    if (after == FAILED || (whole && after < end)) {
      return after;
    }
    if (!isTimestamp(data, at, end, fields)) {
      return fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a date");
    }
    if (tokenizer.numbers().count() > 0) {
      settleOrder(tokenizer.numbers(), fields);
    }
    checkSpellings(data, fields);
    return after;
  }

  private boolean isTimestamp(byte[] data, int at, int end, Fields fields) {
    if (tokenizer.isCompact()) {
      int digits = Utf8.skipDigits(data, tokenizer.dateStart(), end) - tokenizer.dateStart();
      boolean yearLast = tokenizer.numbers().hasFullYear();
      if (digits == 12 || digits == 17 || (yearLast && order == null)) {
        return false;
      }
    }
    if (whole) {
      return true;
    }
    if (!tokenizer.hasDate()) {
      return !needsDate
          || (reference.exists()
              && Link.opensRow(data, at, fields)
              && isPlainClock(data, end, fields));
    }
    // Inside a line, bare digits and short dates are more often ids and versions.
    if (tokenizer.isCompact()) {
      return Link.opensRow(data, at, fields)
          || tokenizer.followsSeverity()
          || (!tokenizer.isBare() && fields.getOr(Field.YEAR, 0) / 200 == 10);
    }
    return fields.hasAny(Field.HOURS) || tokenizer.hasFullYear() || Link.opensRow(data, at, fields);
  }

  /** Tells a time of day from 5 pm in a sentence, the ratio 1:2 and the address 12:34:56:78:9a. */
  private static boolean isPlainClock(byte[] data, int end, Fields fields) {
    Field last = fields.has(Field.NANO) ? Field.NANO : Field.SECOND;
    return fields.has(Field.MINUTE)
        && fields.end(Field.MINUTE) - fields.start(Field.MINUTE) == 2
        && !(fields.has(last)
            && Utf8.byteAt(data, fields.end(last), end) == ':'
            && Utf8.byteAt(data, fields.end(last) + 3, end) == ':');
  }

  private void settleOrder(NumericDate numbers, Fields fields) {
    NumberOrder given = tokenizer.followsSeverity() ? NumberOrder.MDY : order;
    if (given != null && numbers.fits(numbers.narrow(given))) {
      numbers.fill(numbers.narrow(given), fields);
      return;
    }
    int orders = numbers.inRange();
    if (Integer.bitCount(orders) > 1) {
      int valid = numbers.valid(orders);
      orders = valid == 0 ? Integer.lowestOneBit(orders) : valid;
    }
    numbers.fill(numbers.first(orders), fields);
    int start = tokenizer.dateStart();
    int stop = tokenizer.dateEnd();
    if (given != null) {
      Link.refuse(
          fields,
          ErrorCode.UNEXPECTED_TEXT,
          start,
          stop,
          (first, second, text) -> text + " is not in the order that date_order names");
    } else if (!numbers.agree(orders)) {
      Link.refuse(fields, ErrorCode.AMBIGUOUS, start, stop, OPEN_ORDERS.get(orders));
    }
  }

  private static Failure.Wording open(int orders) {
    return (first, second, text) ->
        text
            + " is a date in more than one order; set date_order to "
            + NumberOrder.ALL.stream()
                .filter(each -> each.isIn(orders))
                .map(NumberOrder::key)
                .collect(Collectors.joining(" or "));
  }

  private void checkSpellings(byte[] data, Fields fields) {
    if (fields.has(Field.NANO)) {
      int start = fields.start(Field.NANO);
      int stop = fields.end(Field.NANO);
      if (stop - start < 3 && data[start - 1] == ':') {
        Link.refuse(
            fields,
            ErrorCode.AMBIGUOUS,
            start,
            stop,
            (first, second, text) ->
                "\":" + text + "\" may be a fraction or milliseconds; write :%L or :%-L");
      }
    }
    if (!whole && fields.has(Field.OFFSET)) {
      int start = fields.start(Field.OFFSET);
      int stop = fields.end(Field.OFFSET);
      if (stop - start == 3 && data[start] == '-' && data[start - 1] == ' ') {
        Link.refuse(
            fields,
            ErrorCode.AMBIGUOUS,
            start,
            stop,
            (first, second, text) -> text + " may be an offset or a number; write a pattern");
      }
    }
    if (needsPivot && fields.has(Field.YEAR_OF_CENTURY)) {
      Link.refuse(
          fields,
          ErrorCode.AMBIGUOUS,
          fields.start(Field.YEAR_OF_CENTURY),
          fields.end(Field.YEAR_OF_CENTURY),
          (first, second, text) -> "the year has two digits; under strict, set pivot_year");
    }
  }
}
