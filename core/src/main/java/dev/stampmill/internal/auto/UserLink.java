package dev.stampmill.internal.auto;

import dev.stampmill.AutoParser;
import dev.stampmill.ErrorCode;
import dev.stampmill.Match;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.support.Quoting;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;

/** Runs a user's parser, and turns its value into fields so that the options still apply. */
final class UserLink implements Link {
  /** In a line the parser is offered one word at a time, which keeps the time linear. */
  private static final int LONGEST_WORD = 256;

  private final String name;
  private final AutoParser parser;
  private final Target target;
  private final Options options;
  private final boolean whole;

  UserLink(String name, AutoParser parser, Target target, Settings settings) {
    this.name = name;
    this.parser = parser;
    this.target = target;
    options = settings.options();
    whole = settings.match() == Match.WHOLE;
  }

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    return whole
        || Link.opensRow(data, at, fields)
        || Utf8.isBlank(Utf8.characterBefore(data, fields.textStart(), at));
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int stop = whole ? end : endOfWord(data, at, end);
    String text = Utf8.text(data, at, stop);
    try {
      TemporalAccessor value = parser.preflight(text) ? parser.parse(text, target, options) : null;
      if (value == null) {
        return fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a date");
      }
      fill(value, fields, at, stop);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      String cause = e instanceof DateTimeException ? String.valueOf(e.getMessage()) : e.toString();
      String reason = "the parser " + Quoting.quote(name) + " refused it: " + Quoting.quote(cause);
      Link.refuse(fields, ErrorCode.UNEXPECTED_TEXT, at, stop, (first, second, found) -> reason);
    }
    return stop;
  }

  private static int endOfWord(byte[] data, int start, int end) {
    int at = start;
    while (at < end
        && at - start < LONGEST_WORD
        && !Utf8.isBlank(Utf8.characterAt(data, at, end))) {
      at += Utf8.width(data, at, end);
    }
    return at;
  }

  private void fill(TemporalAccessor value, Fields fields, int start, int stop) {
    LocalDate date = value.query(TemporalQueries.localDate());
    LocalTime time = value.query(TemporalQueries.localTime());
    ZoneOffset offset = value.query(TemporalQueries.offset());
    if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
      Duration since = Duration.between(Instant.EPOCH, Instant.from(value));
      fields.set(Field.EPOCH_SECOND, since.abs().toSeconds(), start, stop);
      fields.set(Field.EPOCH_NANO, since.abs().toNanosPart(), start, stop);
      if (since.isNegative()) {
        fields.set(Field.EPOCH_NEGATIVE, 1, start, stop);
      }
    } else if (date == null && time == null) {
      Link.refuse(
          fields,
          ErrorCode.MISSING_FIELD,
          start,
          stop,
          (first, second, text) -> "the parser " + Quoting.quote(name) + " gave no date");
    }
    if (date != null) {
      fields.set(Field.YEAR, date.getYear(), start, stop);
      fields.set(Field.MONTH, date.getMonthValue(), start, stop);
      fields.set(Field.DAY, date.getDayOfMonth(), start, stop);
    }
    if (time != null) {
      fields.set(Field.HOUR, time.getHour(), start, stop);
      fields.set(Field.MINUTE, time.getMinute(), start, stop);
      fields.set(Field.SECOND, time.getSecond(), start, stop);
      fields.set(Field.NANO, time.getNano(), start, stop);
    }
    if (offset != null) {
      fields.set(Field.OFFSET, offset.getTotalSeconds(), start, stop);
    }
  }
}
