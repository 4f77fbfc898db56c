package dev.stampmill.sql;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ParseException;
import dev.stampmill.Target;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The evaluator of the {@code strptime} family. Adapters may hand it UTF-8 where it lies. */
public final class TextReader implements Evaluator {
  /** The position of the argument that is a row's reference time. */
  public static final int REFERENCE_POSITION = 3;

  /** Stands for a row that has no reference time. */
  public static final long NO_REFERENCE = Long.MIN_VALUE;

  /** What a bad row gives. */
  enum BadRow {
    FAILS,
    IS_NULL,
    IS_REPORTED
  }

  private final DateTimeParser parser;
  private final boolean hasAlternatives;
  private final ZoneId zone;
  private final BadRow badRow;
  private final Function<DateTimeParser, Object> result;
  private long reference = NO_REFERENCE;

  private byte[] lastText = {};
  private int lastLength = -1;
  private @Nullable Object lastValue;

  TextReader(Call call, Target target, BadRow badRow, Function<DateTimeParser, Object> result) {
    DateTimePattern pattern = SqlSettings.compile(call);
    boolean rowsBringReference = call.site().types().size() > REFERENCE_POSITION;
    this.parser =
        rowsBringReference ? pattern.newParserWithReference(target) : pattern.newParser(target);
    this.hasAlternatives = pattern.alternatives().size() > 1;
    this.zone = call.options().zone();
    this.badRow = badRow;
    this.result = result;
  }

  /**
   * Sets the reference time of the rows that follow, in epoch seconds, or {@link #NO_REFERENCE}.
   */
  public void setReference(long epochSecond) {
    if (epochSecond == reference) {
      return;
    }
    reference = epochSecond;
    lastLength = -1;
    if (epochSecond == NO_REFERENCE) {
      parser.clearReferenceTime();
    } else {
      parser.setReferenceTime(epochSecond);
    }
  }

  /** Reads a row, leaving its value in {@link #parser()}. False is a bad row that is no failure. */
  public boolean read(byte[] utf8, int offset, int length) {
    return parser.parse(utf8, offset, length) || reject();
  }

  /** Reads a row that the engine holds as a Java string. */
  public boolean read(String text) {
    return parser.parse(text) || reject();
  }

  /** Whether a bad row is a failure. */
  public boolean failsOnBadRows() {
    return badRow == BadRow.FAILS;
  }

  /** Whether the pattern has more than one alternative. */
  public boolean hasAlternatives() {
    return hasAlternatives;
  }

  /** The parser, which holds the value of the last row read. */
  public DateTimeParser parser() {
    return parser;
  }

  /**
   * Reads a row and gives the function's result. Both optimizers copy a call into each expression
   * that takes a field of it, so the same text as last time gets the same object, with no parse.
   */
  public @Nullable Object value(byte[] utf8, int offset, int length) {
    if (length == lastLength && Arrays.equals(lastText, 0, length, utf8, offset, offset + length)) {
      return lastValue;
    }
    if (read(utf8, offset, length)) {
      lastValue = result.apply(parser);
    } else {
      lastValue = badRow == BadRow.IS_REPORTED ? ParseFunctions.report(parser.error()) : null;
    }
    if (lastText.length < length) {
      lastText = new byte[length];
    }
    System.arraycopy(utf8, offset, lastText, 0, length);
    lastLength = length;
    return lastValue;
  }

  @Override
  public @Nullable Object evaluate(Values values) {
    setReference(epochSecond(values.optional(REFERENCE_POSITION)));
    byte[] utf8 = values.utf8(0);
    return value(utf8, 0, utf8.length);
  }

  private boolean reject() {
    if (failsOnBadRows()) {
      throw new ParseException(parser.error());
    }
    return false;
  }

  // A reference only picks a year, so dst_gap=error and its like do not apply to it.
  private long epochSecond(@Nullable Object time) {
    if (time instanceof LocalDate date) {
      return date.atStartOfDay(zone).toEpochSecond();
    }
    if (time instanceof LocalDateTime wallClock) {
      return wallClock.atZone(zone).toEpochSecond();
    }
    return time instanceof Instant instant ? instant.getEpochSecond() : NO_REFERENCE;
  }
}
