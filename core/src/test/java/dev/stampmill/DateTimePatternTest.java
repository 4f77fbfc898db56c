package dev.stampmill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.CharBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The Java API. The rules of reading and printing are in {@link ExamplesTest}. */
class DateTimePatternTest {
  private static final String TEXT = "2021-03-04 05:06:07 +01:00";

  private final DateTimePattern pattern = DateTimePattern.compile("%D || %F %T %:z");

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void eachResultType() {
    assertThat(pattern.parseInstant(CharBuffer.wrap(TEXT))).isEqualTo("2021-03-04T04:06:07Z");
    assertThat(pattern.parseOffsetDateTime(TEXT)).hasToString("2021-03-04T05:06:07+01:00");
    assertThat(pattern.parseLocalDateTime(TEXT)).isEqualTo("2021-03-04T05:06:07");
    assertThat(pattern.parseLocalDate(TEXT)).isEqualTo("2021-03-04");
    assertThat(pattern.parseLocalTime(TEXT)).isEqualTo("05:06:07");
    assertThat(pattern.parseFields(TEXT).zoneOffset()).isEqualTo(3600);
    assertThat(pattern.tryParse(TEXT).matchedPattern()).isEqualTo("%F %T %:z");
  }

  @Test
  void aResultHasOnlyWhatWasRead() {
    ParseResult bad = pattern.tryParse("x");
    assertThatThrownBy(bad::instant)
        .isInstanceOfSatisfying(
            ParseException.class, e -> assertThat(e.error()).isEqualTo(bad.error()))
        .hasMessage(bad.error().message());
    ParseResult date = pattern.tryParse(TEXT, Target.LOCAL_DATE);
    assertThatThrownBy(date::instant).isInstanceOf(DateTimeException.class);
    assertThatThrownBy(date::fields).hasMessage("The text was read as LocalDate");
    assertThatThrownBy(date::error).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aListOfAlternativesIsNotSplitAgain() {
    DateTimePattern bars = DateTimePattern.compile(List.of("%F||%R", "%D"), Options.NONE);
    assertThat(bars.parseInstant("2021-03-04||05:06")).isEqualTo("2021-03-04T05:06:00Z");
    assertThatThrownBy(() -> DateTimePattern.compile(Arrays.asList("%F", null), Options.NONE))
        .isInstanceOf(PatternException.class);
  }

  @Test
  void optionsAreValues() {
    Options options = Options.parse("Locale=fr; zone = UTC");
    assertThat(options)
        .isEqualTo(Options.of(Map.of("zone", "UTC", "locale", "fr")))
        .hasSameHashCodeAs(Options.NONE.with("zone", "UTC").withDefault("locale", "fr"))
        .isEqualTo(options.withDefault("zone", "Asia/Tokyo"))
        .isNotEqualTo(options.with("zone", "Asia/Tokyo"))
        .hasToString("locale=fr; zone=UTC");
    assertThatThrownBy(() -> Options.of(Collections.singletonMap("zone", null)))
        .isInstanceOf(PatternException.class);
    assertThatThrownBy(() -> Options.of(Collections.singletonMap(null, "UTC")))
        .isInstanceOf(PatternException.class);
  }

  @Test
  void aPatternTravelsAsItsTextAndOptions() throws Exception {
    DateTimePattern french =
        DateTimePattern.compile(List.of("%d||%B %Y", "%F"), Options.parse("locale=fr; zone=+02"));
    french.parseInstant("2021-03-04");
    DateTimePattern copy = (DateTimePattern) copy(french);
    assertThat(copy).isEqualTo(french).hasSameHashCodeAs(french);
    assertThat(copy.format(copy.parseInstant("2021-03-04"))).isEqualTo("04||mars 2021");
    ParseError error = french.tryParse("x").error();
    assertThat(((ParseException) copy(new ParseException(error))).error()).isEqualTo(error);
  }

  @Test
  void theUsersCodeTravelsWithIt() throws Exception {
    Options options =
        Options.NONE
            .withSyntax(text -> text.replace("DAY", "%F"))
            .withZoneResolver((wallClock, name, offset) -> wallClock.atZone(ZoneOffset.ofHours(3)));
    DateTimePattern copy = (DateTimePattern) copy(DateTimePattern.compile("DAY %Z", options));
    assertThat(copy.parseInstant("2021-03-04 HQ")).isEqualTo("2021-03-03T21:00:00Z");
  }

  @Test
  void aResolverSeesEveryRowAndMayRefuseIt() {
    List<String> seen = new ArrayList<>();
    ZoneResolver resolver =
        (wallClock, name, offset) -> {
          seen.add(wallClock + " " + name + " " + offset);
          if ("XST".equals(name)) {
            throw new DateTimeException("no such office");
          }
          return null;
        };
    DateTimePattern zoned =
        DateTimePattern.compile("%F %R %Z%z", Options.NONE.withZoneResolver(resolver));
    for (int row = 0; row < 300; row++) {
      assertThat(zoned.parseInstant("2021-07-04 12:00 CEST+0200"))
          .isEqualTo("2021-07-04T10:00:00Z");
    }
    assertThat(seen).hasSize(300).containsOnly("2021-07-04T12:00 CEST +02:00");
    ParseError error = zoned.tryParse("2021-07-04 12:00 XST+0200").error();
    assertThat(error.code()).isEqualTo(ErrorCode.UNKNOWN_ZONE);
    assertThat(error.message()).contains("no such office");
  }

  @Test
  void aRowBringsItsReferenceTime() {
    DateTimeParser parser =
        DateTimePattern.compile("{syslog}").newParserWithReference(Target.INSTANT);
    parser.setReferenceTime(Instant.parse("2022-01-02T00:00:00Z").getEpochSecond());
    assertThat(parser.parse("Dec 31 23:59:00")).isTrue();
    assertThat(parser.result().instant()).isEqualTo("2021-12-31T23:59:00Z");
    parser.clearReferenceTime();
    assertThat(parser.parse("Dec 31 23:59:00")).isFalse();
    assertThat(parser.errorCode()).isEqualTo(ErrorCode.MISSING_FIELD);
  }

  @Test
  void aColumnPrintsAsItsValuesDo() {
    DateTimePattern names =
        DateTimePattern.compile("%A %-d %B %Y %T%.f %Z", Options.parse("locale=el; zone=EET"));
    long[] micros = LongStream.range(-500, 500).map(i -> i * i * i * 123_456_789L).toArray();
    int[] offsets = new int[micros.length + 1];
    byte[] data = names.newPrinter().formatColumn(micros, micros.length, offsets);
    for (int row = 0; row < micros.length; row++) {
      assertThat(new String(data, offsets[row], offsets[row + 1] - offsets[row], UTF_8))
          .isEqualTo(
              names.format(
                  Instant.ofEpochSecond(micros[row] / 1_000_000, micros[row] % 1_000_000 * 1000)));
    }
  }

  @Test
  void whatCannotBePrintedSaysWhy() {
    DateTimePrinter printer = pattern.newPrinter();
    for (long second : new long[] {Long.MIN_VALUE, Long.MAX_VALUE}) {
      assertThatThrownBy(() -> printer.printInstant(second, 0))
          .hasMessage("Cannot print second " + second + ": it lies outside the years 0000 to 9999");
    }
    assertThatThrownBy(() -> printer.printInstant(0, -1)).hasMessageContaining("-1 nanoseconds");
    assertThatThrownBy(() -> pattern.format(YearMonth.of(2021, 3)))
        .hasMessageContaining("it is no instant, wall clock, date or time of day");
  }
}
