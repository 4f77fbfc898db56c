package dev.stampmill.benchmarks.columns;

import com.ethlo.time.ITU;
import com.ethlo.time.MutableDateTimeBuffer;
import dev.stampmill.Options;
import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Workload;
import java.text.ParsePosition;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.joda.time.DateTimeZone;
import org.joda.time.format.DateTimeFormat;

/** The other JVM parsers. Those that need Strings get them ready made, outside the timing. */
final class Peers {
  private Peers() {}

  static Work itu(Column column) {
    MutableDateTimeBuffer buffer = new MutableDateTimeBuffer();
    byte[] data = column.data();
    int[] offsets = column.offsets();
    return new RowWork(
        column,
        row -> {
          ITU.parseLenient(data, offsets[row], offsets[row + 1] - offsets[row], buffer);
          return micros(buffer.toEpochSecond(), buffer.getNano());
        });
  }

  static Work ituOnStrings(Column column) {
    String[] texts = column.texts();
    return new RowWork(
        column,
        row -> {
          Instant instant = ITU.parseLenient(texts[row]).toInstant();
          return micros(instant.getEpochSecond(), instant.getNano());
        });
  }

  static Work joda(Workload workload, Column column) {
    org.joda.time.format.DateTimeFormatter formatter =
        DateTimeFormat.forPattern(workload.letters().replace("xxx", "ZZ").replace("xx", "Z"))
            .withLocale(Locale.US)
            .withZone(DateTimeZone.forID(zone(workload)));
    String[] texts = column.texts();
    return new RowWork(column, 1000, row -> formatter.parseMillis(texts[row]) * 1000);
  }

  static Work formatter(Workload workload, Column column) {
    ToLongFunction<String> parser = javaTime(workload);
    String[] texts = column.texts();
    return new RowWork(column, row -> parser.applyAsLong(texts[row]));
  }

  private static ToLongFunction<String> javaTime(Workload workload) {
    DateTimeFormatter formatter = formatterOf(workload);
    return switch (workload) {
      case RFC_3339, FRACTIONS -> withOffset(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
      case ACCESS_LOG -> withOffset(formatter);
      case REGION -> {
        ZoneId zone = ZoneId.of(zone(workload));
        yield text -> micros(LocalDateTime.parse(text, formatter).atZone(zone).toEpochSecond(), 0);
      }
      case REGION_IN_TEXT ->
          text -> micros(ZonedDateTime.parse(text, formatter).toEpochSecond(), 0);
      case SYSLOG ->
          inUtc(
              new DateTimeFormatterBuilder()
                  .append(formatter)
                  .parseDefaulting(ChronoField.YEAR, Workload.SYSLOG_YEAR)
                  .toFormatter(Locale.US));
      case ALTERNATIVES -> {
        // Choosing by length is the fastest that a caller can do: no attempt ever fails.
        ToLongFunction<String> plain = javaTime(Workload.PLAIN);
        ToLongFunction<String> accessLog = javaTime(Workload.ACCESS_LOG);
        ToLongFunction<String> rfc3339 = javaTime(Workload.RFC_3339);
        yield text ->
            (text.length() == 19 ? plain : text.length() == 26 ? accessLog : rfc3339)
                .applyAsLong(text);
      }
      // It cannot search, so it is told where the timestamp starts.
      case ANYWHERE ->
          text ->
              micros(
                  formatter
                      .parse(text, new ParsePosition(text.indexOf('[') + 1))
                      .getLong(ChronoField.INSTANT_SECONDS),
                  0);
      default -> inUtc(formatter);
    };
  }

  /** Uses the proleptic year, which spares the formatter the work of resolving an era. */
  static DateTimeFormatter formatterOf(Workload workload) {
    return DateTimeFormatter.ofPattern(workload.letters().replace('y', 'u'), Locale.US);
  }

  private static ToLongFunction<String> inUtc(DateTimeFormatter formatter) {
    return text -> micros(LocalDateTime.parse(text, formatter).toEpochSecond(ZoneOffset.UTC), 0);
  }

  private static ToLongFunction<String> withOffset(DateTimeFormatter formatter) {
    return text -> {
      OffsetDateTime value = OffsetDateTime.parse(text, formatter);
      return micros(value.toEpochSecond(), value.getNano());
    };
  }

  private static String zone(Workload workload) {
    return Options.parse(workload.options()).get("zone").orElse("UTC");
  }

  private static long micros(long second, int nano) {
    return second * 1_000_000 + nano / 1000;
  }
}
