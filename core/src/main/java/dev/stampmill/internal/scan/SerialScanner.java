package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Step;

/** Reads a spreadsheet's serial number as a date and a time, rounded to the millisecond. */
public record SerialScanner(Step.Serial step) implements TextScanner {
  private static final int MOST_DIGITS = 5;
  private static final long DAY_MILLIS = Days.SECONDS * 1000L;
  private static final int FALSE_LEAP_DAY = 60;

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int point = Utf8.skipDigits(data, at, end);
    if (point == at || point - at > MOST_DIGITS) {
      return fields
          .failure()
          .expected(
              ErrorCode.EXPECTED_NUMBER,
              at,
              end,
              step.directive(),
              "a serial number of up to 5 digits");
    }
    boolean timed =
        Utf8.byteAt(data, point, end) == '.' && Utf8.isDigit(Utf8.byteAt(data, point + 1, end));
    int after = timed ? Utf8.skipDigits(data, point + 1, end) : point;
    double share = 0;
    for (int digit = after - 1; digit > point; digit--) {
      share = (share + (data[digit] - '0')) / 10;
    }
    long millis = Utf8.number(data, at, point) * DAY_MILLIS + Math.round(share * DAY_MILLIS);
    int serial = (int) (millis / DAY_MILLIS);
    if (step.from1900() && serial <= FALSE_LEAP_DAY) {
      // Spreadsheets count a January 0 and a February 29 in 1900, which the resolver refuses.
      setDate(fields, 1900, serial > 31 ? 2 : 1, serial > 31 ? serial - 31 : serial, at, point);
    } else {
      int date = Days.date(step.dayZero() + serial);
      setDate(fields, Days.year(date), Days.month(date), Days.day(date), at, point);
    }
    if (timed) {
      fields.set(Field.MILLI_OF_DAY, millis % DAY_MILLIS, point, after);
    }
    return after;
  }

  private static void setDate(Fields fields, int year, int month, int day, int start, int end) {
    fields.set(Field.YEAR, year, start, end);
    fields.set(Field.MONTH, month, start, end);
    fields.set(Field.DAY, day, start, end);
  }
}
