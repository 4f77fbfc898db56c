package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Decimals;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.TextScanner;

/**
 * Splits a timestamp into its fields by grammar, and leaves the order of an all-numeric date open.
 * It belongs to one thread, and reads a bounded number of tokens from where it starts.
 *
 * <pre>
 * timestamp = [weekday] date [weekday] [time [zone] [year [zone]]]
 *           | [weekday] time [zone] [[weekday] date]
 * </pre>
 */
public final class Tokenizer {
  private static final String JOINERS = ",:-_.@/;|";
  private static final String BETWEEN_COLUMNS = " \t[]\"',;|:=";
  private static final long SECOND_OR_HALF = Field.mask(Field.SECOND, Field.AM_PM);
  private static final int WIDEST_GAP = 4;
  private static final byte[] MONOTONIC = Utf8.bytes(" m=");
  private static final byte[] TIME_KEY = Utf8.bytes("time");

  private final Cursor in;
  private final Lexicon words;
  private final boolean whole;
  private final NumericDate numbers;
  private final DateReader date;
  private final ClockReader clock;
  private final ZoneReader zone;
  private int dateStart;
  private int dateEnd;
  private boolean monotonicClock;

  /**
   * Makes a tokenizer.
   *
   * @param whole whether the timestamp is all of the text; in a line, where a message follows, only
   *     what is unmistakably part of it is taken
   */
  public Tokenizer(Settings settings, boolean whole) {
    this.whole = whole;
    in = new Cursor(whole);
    words = new Lexicon(settings);
    numbers = new NumericDate(in, settings);
    date = new DateReader(in, words, numbers, whole, NumberOrder.of(settings) == NumberOrder.YMD);
    clock = new ClockReader(in, words, whole, settings);
    zone = new ZoneReader(in, whole, settings);
  }

  /** As {@link TextScanner#scan}, with fields that are clear. */
  public int read(byte[] data, int at, int end, Fields fields) {
    in.start(data, at, end, fields);
    if (!whole && continuesNumbers()) {
      in.expected(ErrorCode.UNEXPECTED_TEXT, "a date");
      return TextScanner.FAILED;
    }
    if (words.readWeekday(in)) {
      date.skipGap();
      if (body()) {
        return in.at;
      }
      // In Spanish, mar is Tuesday and March.
      in.at = at;
      if (!words.isMonth(in)) {
        return TextScanner.FAILED;
      }
      fields.clear();
    }
    return body() ? in.at : TextScanner.FAILED;
  }

  /** Tells whether the cursor is inside an address, a version or another timestamp. */
  private boolean continuesNumbers() {
    return in.at - 2 >= in.fields.textStart()
        && Utf8.isDigit(in.data[in.at - 2])
        && "-/.:".indexOf(in.data[in.at - 1]) >= 0
        && in.isShortNumber(0);
  }

  private boolean body() {
    date.clear();
    monotonicClock = false;
    dateStart = in.at;
    dateEnd = in.at;
    if (whole && in.isPart(0, 'T') && in.isPart(3, ':')) {
      in.at++;
    }
    boolean found = ClockReader.starts(in, words) ? timeFirst() : dateFirst();
    if (found && whole && in.at < in.end) {
      zone.comment(date.named);
      skipMonotonicClock();
    }
    return found;
  }

  /** Go prints the seconds since the program's start after a time, as in m=+41.002318. */
  private void skipMonotonicClock() {
    int before = in.at;
    if (in.fields.hasAny(Field.ZONE) && in.take(MONOTONIC) && in.takeAny("+-") && in.digits() > 0) {
      in.at = Decimals.endOfFraction(in.data, in.at + in.digits(), in.end);
      monotonicClock = true;
    } else {
      in.at = before;
    }
  }

  private boolean timeFirst() {
    if (!clock.read()) {
      return false;
    }
    zone.read();
    int timeEnd = in.at;
    long present = in.fields.present();
    long conflicts = in.fields.conflicts();
    if (dateAfterTime()) {
      return true;
    }
    // In a line a message may follow, but a date that is broken must not pass for one.
    boolean begun =
        numbers.count() + Long.bitCount(in.fields.present() & Field.DATE & ~Field.WEEKDAYS) > 1
            && !isAddress();
    if (whole || begun) {
      return false;
    }
    in.fields.restore(present, conflicts);
    date.clear();
    dateEnd = dateStart;
    in.at = timeEnd;
    return true;
  }

  private boolean dateAfterTime() {
    int timeEnd = in.at;
    date.skipGap();
    if (in.at > timeEnd && words.readWeekday(in)) {
      date.skipGap();
    }
    if (in.at == timeEnd || in.at == in.end) {
      in.at = timeEnd;
      return !in.fields.has(Field.WEEKDAY) || in.expected(ErrorCode.UNEXPECTED_TEXT, "a date");
    }
    if (whole && in.peek() == '(') {
      in.at = timeEnd;
      return true;
    }
    if (!readDate()) {
      return false;
    }
    if (!whole && isAddress()) {
      return in.expected(ErrorCode.TRAILING_TEXT, "the end of the date");
    }
    if (date.compact || (numbers.count() == 2 && !whole) || (!whole && hasTimeNext())) {
      in.at = dateStart;
      return in.expected(ErrorCode.UNEXPECTED_TEXT, "a date");
    }
    if (!in.fields.hasAny(Field.ZONE)) {
      zone.read();
    }
    return true;
  }

  /** Tells whether a fourth number follows what was read as a date, as in 10.1.2.3. */
  private boolean isAddress() {
    return numbers.count() > 0 && in.isPart(0, '.');
  }

  private boolean hasTimeNext() {
    in.at++;
    boolean found = in.at < in.end && ClockReader.starts(in, words);
    in.at--;
    return found;
  }

  private boolean readDate() {
    dateStart = in.at;
    boolean found = date.read();
    dateEnd = in.at;
    return found;
  }

  private boolean dateFirst() {
    if (!readDate()) {
      return false;
    }
    if (in.at < in.end) {
      words.skipClosing(in);
      int closed = in.at;
      long present = in.fields.present();
      long conflicts = in.fields.conflicts();
      weekdayAfterDate();
      int afterWeekday = in.at;
      if (!time()) {
        return false;
      }
      if (in.fields.hasAny(Field.HOURS)) {
        afterTime();
        return true;
      }
      in.at = whole ? afterWeekday : closed;
      if (!whole) {
        in.fields.restore(present, conflicts);
      }
    }
    return dateAlone();
  }

  private void weekdayAfterDate() {
    if (in.fields.has(Field.WEEKDAY) || Utf8.isDigit(in.peek(1))) {
      return;
    }
    int before = in.at;
    long present = in.fields.present();
    in.take(',');
    in.skipBlanks();
    boolean enclosed = in.takeAny("(（");
    if (!words.readWeekday(in) || (enclosed && !in.takeAny(")）"))) {
      in.at = before;
      in.fields.restore(present, in.fields.conflicts());
    }
  }

  /** Reads the time after a date if there is one, and returns false for one that is broken. */
  private boolean time() {
    int start = in.at;
    in.skipBlanks();
    boolean iso = (in.peek() | 0x20) == 't' && Utf8.isDigit(in.peek(1));
    int joiner = in.peek();
    if (iso || JOINERS.indexOf(joiner) >= 0) {
      in.at++;
      in.skipBlanks();
    }
    boolean joined = in.at == start + 1 && !Utf8.isBlank(in.data[start]);
    words.skipLinks(in);
    if (ClockReader.startsAfterDate(in, words)) {
      boolean found = clock.read();
      if (found && joined && !date.compact && !in.fields.hasAny(SECOND_OR_HALF)) {
        checkShortTime(joiner, start);
      }
      return found;
    }
    int digits = in.digits();
    if (isCompactTime(digits, iso, joined && ",;|".indexOf(joiner) < 0, start)) {
      clock.readCompact(digits);
      return true;
    }
    if (iso) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "a time of day");
    }
    in.at = start;
    return whole || !date.hasYear() || !reachesTimeColumn() || clock.read();
  }

  /** Refuses 2021-03-04-05:00 and 04-Mar-17:08:09, which can be split in two ways. */
  private void checkShortTime(int joiner, int start) {
    boolean yearFirst = in.fields.has(Field.YEAR) && in.fields.start(Field.YEAR) == dateStart;
    if (joiner == '-' && yearFirst && in.data[in.at - 3] == ':') {
      Link.refuse(
          in.fields,
          ErrorCode.AMBIGUOUS,
          start,
          in.at,
          (first, second, text) -> "\"" + text + "\" may be an offset or a time of day");
    } else if (joiner == ':' && date.hasYear() && !hasFullYear()) {
      Link.refuse(
          in.fields,
          ErrorCode.AMBIGUOUS,
          start - 2,
          in.at,
          (first, second, text) -> "\"" + text + "\" may start with a year or with an hour");
    }
  }

  private boolean isCompactTime(int digits, boolean iso, boolean joined, int start) {
    if (iso || in.at == start) {
      return digits == 2 || digits == 4 || digits == 6 || digits == 9;
    }
    if (numbers.count() == 2) {
      return false;
    }
    boolean beside = in.at == start + 1 && (joined || in.data[start] == ' ');
    return switch (digits) {
      case 4 -> date.compact && (in.data[start] == '_' || (whole && in.data[start] == ' '));
      case 6 -> beside && (whole || joined || date.compact);
      case 9 -> date.compact && joined;
      default -> false;
    };
  }

  /** Passes what parts a date from its time in {@code [date][time]} and {@code date=… time=…}. */
  private boolean reachesTimeColumn() {
    skipBetweenColumns();
    if (Utf8.startsWith(in.data, in.at, in.end, TIME_KEY)) {
      in.at += TIME_KEY.length;
      skipBetweenColumns();
    }
    return in.digits() == 2 && in.isPart(2, ':') && in.isPart(5, ':');
  }

  private void skipBetweenColumns() {
    int limit = in.at + WIDEST_GAP;
    while (in.at < limit && BETWEEN_COLUMNS.indexOf(in.peek()) >= 0) {
      in.at++;
    }
  }

  private void afterTime() {
    if (whole) {
      words.skipClosing(in);
    }
    zone.read();
    if (date.named && !date.hasYear() && date.lateYear() && !in.fields.hasAny(Field.ZONE)) {
      zone.read();
    }
  }

  private boolean dateAlone() {
    if (date.needsClock || (!whole && !date.hasYear())) {
      in.at = dateStart;
      return in.expected(ErrorCode.UNEXPECTED_TEXT, "a date with a year, or with a time of day,");
    }
    if (!whole) {
      return !in.isPart(0, '.') || in.expected(ErrorCode.TRAILING_TEXT, "the end of the date");
    }
    // A dash and digits after a date are more often a serial number than an offset.
    if (in.peek() == ' ' || in.peek() == '+' || in.peek() == 'Z') {
      zone.read();
    }
    return true;
  }

  /** Returns the numbers of the date that was read last, if its order is open. */
  public NumericDate numbers() {
    return numbers;
  }

  /** Tells whether Go's m=+41.002318 was passed, which no directive reads. */
  public boolean hasMonotonicClock() {
    return monotonicClock;
  }

  public boolean hasDate() {
    return dateEnd > dateStart;
  }

  public int dateStart() {
    return dateStart;
  }

  public int dateEnd() {
    return dateEnd;
  }

  public boolean hasFullYear() {
    return numbers.hasFullYear() || in.fields.hasAny(Field.YEAR.bit() | Field.WEEK_YEAR.bit());
  }

  /** Tells whether the date has no separators. */
  public boolean isCompact() {
    return date.compact;
  }

  /** Tells whether the timestamp is one run of digits, or a date's with no time after it. */
  public boolean isBare() {
    return date.compact
        && (!in.fields.hasAny(Field.HOURS) || Utf8.isDigit(Utf8.byteAt(in.data, dateEnd, in.end)));
  }

  /** Tells whether a compact date follows a lone letter that starts the line, as in I0304. */
  public boolean followsSeverity() {
    return date.compact
        && numbers.count() == 2
        && dateStart == in.fields.textStart() + 1
        && Utf8.isAsciiLetter(in.data[dateStart - 1]);
  }
}
