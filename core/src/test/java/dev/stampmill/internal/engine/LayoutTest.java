package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** The learnt layouts, row by row and in columns, against the general parser and java.time. */
@Tag("columns")
class LayoutTest {
  private static final int ROWS = 1500;
  private static final String NOISE = "0123456789012369 +-,.:/TZaApPmMS\t\u00a0é";

  /** A pattern, and the Java letters that print its rows. */
  private record Shape(String pattern, String letters) {}

  private static final List<Shape> FIXED =
      List.of(
          new Shape("%F %T", "uuuu-MM-dd HH:mm:ss"),
          new Shape("%F", "uuuu-MM-dd"),
          new Shape("%Y%m%d", "uuuuMMdd"),
          new Shape("%Y%m%d%H%M%S%L", "uuuuMMddHHmmssSSS"),
          new Shape("%FT%T.%f%:z", "uuuu-MM-dd'T'HH:mm:ss.SSSSSSxxx"),
          new Shape("{RFC3339}", "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSxxx"),
          new Shape("{ISO:Extended}", "uuuu-MM-dd HH:mm:ss.SSSSSSS xx"),
          new Shape("%F %T,%L", "uuuu-MM-dd HH:mm:ss,SSS"),
          new Shape("yyyy-MM-dd HH:mm:ss[.SSS]", "uuuu-MM-dd HH:mm:ss.S"),
          new Shape("%d/%b/%Y:%T %z", "dd/MMM/uuuu:HH:mm:ss xx"),
          new Shape("{RFC1123}", "EEE, dd MMM uuuu HH:mm:ss xx"),
          new Shape("%a %b %d %Y %T.%N GMT%z!", "EEE MMM dd uuuu HH:mm:ss.SSSSSSSSS 'GMT'xx!"),
          new Shape("%m/%d/%Y %I:%M:%S %p", "MM/dd/uuuu hh:mm:ss a"),
          new Shape("%Y年%m月%d日 %R", "uuuu年MM月dd日 HH:mm"),
          new Shape("%d.%m.%Y || %F %T", "uuuu-MM-dd HH:mm:ss"));

  private static final List<Shape> OTHERS =
      List.of(
          new Shape("%y%m%d %H%M%S", "uuMMdd HHmmss"),
          new Shape("%b %e %T", "MMM ppd HH:mm:ss"),
          new Shape("%a %m-%d %T", "EEE MM-dd HH:mm:ss"),
          new Shape("%-m/%-d/%Y %-I:%M %p", "M/d/uuuu h:mm a"),
          new Shape("%F %T:%-L", "uuuu-MM-dd HH:mm:ss:H"),
          new Shape("uuuu-MM-dd HH:mm:ss n", "uuuu-MM-dd HH:mm:ss mm"),
          new Shape("%F %T %Z", "uuuu-MM-dd HH:mm:ss 'EST'"),
          new Shape("%F %T %Z", "uuuu-MM-dd HH:mm:ss 'Europe/Paris'"),
          new Shape("%F %T%z", "uuuu-MM-dd HH:mm:ssX"),
          new Shape("%F %H %p", "uuuu-MM-dd HH a"),
          new Shape("%F %u", "uuuu-MM-dd e"),
          new Shape("%Y %B %d", "uuuu MMMM dd"),
          new Shape("%B %d, %Y %I:%M %p", "MMMM d, uuuu h:mm a"),
          new Shape("%d%b%Y", "ddMMMMuuuu"),
          new Shape("%Y %d %B", "uuuu dd MMMM"),
          new Shape("%Y %d %bT%H", "uuuu dd MMMM'T'HH"),
          new Shape("%d%bT%H %Y", "ddMMM'T'HH uuuu"),
          new Shape("%m/%d/%Y || %d/%m/%Y", "dd/MM/uuuu"),
          new Shape("%F %T-%H%M || %F %T%z", "uuuu-MM-dd HH:mm:ssxx"),
          new Shape("Mar %d %m %Y || %b %d %H %Y", "MMM dd HH uuuu"),
          new Shape("%bch %d %m %Y || %B %d %H %Y", "MMMM dd HH uuuu"),
          new Shape("March %d %m %Y || %B %d %H %Y", "MMMM dd HH uuuu"),
          new Shape("19%y-%d-%m || %F", "uuuu-MM-dd"),
          new Shape("%Y%m%d%-H", "uuuuMMddH"),
          new Shape("%F %H%M%S%1N", "uuuu-MM-dd HHmmssS"),
          new Shape("%T.%L", "HH:mm:ss.SSS"));

  private static final List<String> OPTIONS =
      List.of(
          "",
          "zone=America/New_York",
          "zone=Australia/Lord_Howe; dst_gap=error; dst_overlap=later",
          "zone=+05:45; pivot_year=30",
          "strict=true; pivot_year=100",
          "check_weekday=false; day_start_hour=5",
          "min_time=2021-03-01T00:00:00Z; max_time=2021-12-01T00:00:00.5Z",
          "max_future=P10D; zone=Pacific/Apia");

  @Property(tries = 250, seed = "1")
  void layoutsAgreeWithTheGeneralParser(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape = pick(random, random.nextBoolean() ? FIXED : OTHERS);
    Options options =
        Options.parse(pick(random, OPTIONS)).with("reference_time", "2021-10-31T01:30:00Z");
    Target target =
        pick(
            random,
            List.of(
                Target.INSTANT,
                Target.INSTANT,
                Target.INSTANT,
                Target.LOCAL_DATE_TIME,
                Target.LOCAL_DATE,
                Target.LOCAL_TIME));
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(shape.letters(), Locale.ENGLISH);
    boolean wide = random.nextBoolean();
    // Some columns keep every length, since those are gathered another way.
    boolean sameLength = random.nextBoolean();
    List<String> texts = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      String text = formatter.format(value(random, wide));
      texts.add(random.nextInt(3) == 0 ? spoil(random, text, sameLength) : text);
    }
    DateTimePattern pattern = DateTimePattern.compile(shape.pattern(), options);
    Column column = new Column(texts);
    int bad = column.parse(pattern.newParser(target));
    DateTimeParser byRow = pattern.newParser(target);

    CompiledPattern compiled = CompiledPattern.of(pattern.alternatives(), options);
    Outcome wanted = new Outcome();
    GeneralParser general =
        new GeneralParser(compiled, target, new Reference(compiled.settings()), wanted);
    int wantedBad = 0;
    for (int row = 0; row < ROWS; row++) {
      int from = column.offsets[row];
      int to = column.offsets[row + 1];
      boolean valid = general.parse(column.data, from, to);
      wantedBad += valid ? 0 : 1;
      String expected =
          valid
              ? wanted.second
                  + " "
                  + wanted.nano
                  + " "
                  + pattern.alternatives().get(general.alternative())
              : "bad";
      String actual =
          byRow.parse(column.data, from, to - from)
              ? byRow.epochSecond() + " " + byRow.nano() + " " + byRow.matchedPattern()
              : "bad";
      if (!expected.equals(actual)
          || column.isValid(row) != valid
          || column.micros[row] != (valid ? wanted.micros() : 0)) {
        assertThat(List.of(actual, column.isValid(row), column.micros[row]))
            .as("%s with %s, %s, as %s", texts.get(row), shape.pattern(), options, target)
            .isEqualTo(List.of(expected, valid, valid ? wanted.micros() : 0));
      }
    }
    assertThat(bad).isEqualTo(wantedBad);
  }

  @Property(tries = 60, seed = "2")
  void fixedLayoutsAreLearntAndAgreeWithJavaTime(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape = pick(random, FIXED);
    ZoneId zone = ZoneId.of(pick(random, List.of("UTC", "Europe/Paris", "America/Sao_Paulo")));
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(shape.letters(), Locale.ENGLISH);
    List<String> texts =
        Stream.generate(() -> formatter.format(value(random, true))).limit(ROWS).toList();
    DateTimePattern pattern =
        DateTimePattern.compile(shape.pattern(), Options.NONE.with("zone", zone.getId()));
    Column column = new Column(texts);
    assertThat(column.parse(pattern.newParser())).isZero();

    CompiledPattern compiled = CompiledPattern.of(pattern.alternatives(), pattern.options());
    Outcome outcome = new Outcome();
    RowParser parser =
        new RowParser(compiled, Target.INSTANT, new Reference(compiled.settings()), outcome);
    int byLayout = 0;
    for (int row = 0; row < ROWS; row++) {
      Instant wanted = instant(formatter, texts.get(row), zone);
      assertThat(parser.parse(column.data, column.offsets[row], column.offsets[row + 1])).isTrue();
      assertThat(Instant.ofEpochSecond(outcome.second, outcome.nano)).isEqualTo(wanted);
      assertThat(column.micros[row])
          .isEqualTo(wanted.getEpochSecond() * 1_000_000 + wanted.getNano() / 1000);
      byLayout += parser.readByLayout() ? 1 : 0;
    }
    assertThat(byLayout).as("rows of %s that a layout read", shape).isGreaterThan(ROWS * 3 / 4);
  }

  private static Instant instant(DateTimeFormatter formatter, String text, ZoneId zone) {
    TemporalAccessor value =
        formatter.parseBest(text, OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
    if (value instanceof LocalDate date) {
      return date.atStartOfDay().atZone(zone).toInstant();
    }
    return Instant.from(value instanceof LocalDateTime wallClock ? wallClock.atZone(zone) : value);
  }

  private static OffsetDateTime value(Random random, boolean anyYear) {
    long day =
        anyYear
            ? random.nextLong(Days.FIRST, Days.LAST + 1)
            : Days.of(2020, 1, 1) + random.nextInt(800);
    return LocalDate.ofEpochDay(day)
        .atTime(LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L)))
        .atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-72, 73)));
  }

  private static String spoil(Random random, String text, boolean sameLength) {
    StringBuilder spoilt = new StringBuilder(text);
    int at = random.nextInt(text.length());
    char noise = NOISE.charAt(random.nextInt(NOISE.length() - (sameLength ? 2 : 0)));
    switch (random.nextInt(sameLength ? 3 : 6)) {
      case 0 -> spoilt.setCharAt(at, noise);
      case 1 -> spoilt.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(7)));
      case 2 ->
          spoilt.setCharAt(
              at,
              Utf8.isDigit(text.charAt(at))
                  ? (char) ('0' + random.nextInt(10))
                  : Character.toUpperCase(text.charAt(at)));
      case 3 -> spoilt.deleteCharAt(at);
      case 4 -> spoilt.insert(at, noise);
      default -> spoilt.setLength(at);
    }
    return spoilt.toString();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
