package dev.stampmill.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimePattern;
import dev.stampmill.DateTimePrinter;
import dev.stampmill.sql.SqlType.Scalar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Optional;

/** The evaluator of {@code strftime}. Adapters may take UTF-8 from it directly. */
public final class TextPrinter implements Evaluator {
  private final DateTimePattern pattern;
  private final DateTimePrinter printer;
  private final boolean instants;

  TextPrinter(Call call) {
    this.pattern = SqlSettings.compile(call);
    this.printer = pattern.newPrinter();
    this.instants = call.site().types().get(0) == Scalar.INSTANT;
  }

  /** Prints an instant, or a wall clock or date taken as if in UTC, into a new array. */
  public byte[] print(long epochSecond, int nano) {
    int length =
        instants
            ? printer.printInstant(epochSecond, nano)
            : printer.printWallClock(epochSecond, nano);
    return Arrays.copyOf(printer.buffer(), length);
  }

  /** Why the pattern would be refused for reading, if that is a likely slip. */
  Optional<String> mistake() {
    return pattern.mistake().map(Throwable::getMessage);
  }

  @Override
  public String evaluate(Values values) {
    Instant time = asIfInUtc(values.dateTime(0));
    return new String(print(time.getEpochSecond(), time.getNano()), UTF_8);
  }

  private static Instant asIfInUtc(Temporal value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    return value instanceof LocalDateTime wallClock
        ? wallClock.toInstant(ZoneOffset.UTC)
        : (Instant) value;
  }
}
