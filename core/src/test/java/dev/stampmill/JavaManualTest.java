package dev.stampmill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples of docs/java.md. */
class JavaManualTest {
  @Test
  void eachBlockOfThePageIsInThisFile() throws IOException {
    String source =
        withoutLayout(Files.readString(Path.of("src/test/java/dev/stampmill/JavaManualTest.java")));
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/java.md")))
            .results()
            .map(block -> withoutLayout(block.group(1)))
            .toList();
    assertThat(blocks).isNotEmpty().allMatch(source::contains);
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", "");
  }

  @Test
  void readAndPrint() {
    DateTimePattern pattern = DateTimePattern.compile("%F %T", Options.parse("zone=Europe/Paris"));
    Instant instant = pattern.parseInstant("2021-03-04 05:06:07"); // 2021-03-04T04:06:07Z
    String text = pattern.format(instant); // 2021-03-04 05:06:07

    ParseResult result = pattern.tryParse("2021-02-30 05:06:07");
    ParseError error = result.isValid() ? null : result.error(); // INVALID_DATE at position 9

    assertThat(instant).isEqualTo("2021-03-04T04:06:07Z");
    assertThat(text).isEqualTo("2021-03-04 05:06:07");
    assertThat(error.code()).isEqualTo(ErrorCode.INVALID_DATE);
    assertThat(error.position()).isEqualTo(9);
  }

  @Test
  void bothReadings() {
    DateTimePattern paris = DateTimePattern.compile("%F %R", Options.parse("zone=Europe/Paris"));
    List<ZonedDateTime> both = paris.parseReadings("2021-10-31 02:30"); // +02:00, then +01:00

    assertThat(both).map(each -> each.getOffset().getId()).containsExactly("+02:00", "+01:00");
    assertThat(paris.parseReadings("2021-10-31 03:30")).hasSize(1);
  }

  @Test
  void rows() {
    DateTimeParser parser = DateTimePattern.compile("{clf}").newParser();
    byte[] line = "[04/Mar/2021:05:06:07 +0100] GET /".getBytes(UTF_8);
    long micros = parser.parse(line, 1, 26) ? parser.epochMicros() : 0;

    assertThat(micros).isEqualTo(Instant.parse("2021-03-04T04:06:07Z").toEpochMilli() * 1000);
  }

  @Test
  void columns() {
    DateTimePattern pattern = DateTimePattern.compile("%F");
    byte[] data = "1970-01-02oops1970-01-03".getBytes(UTF_8);
    int[] offsets = {0, 10, 14, 24};
    long[] micros = new long[3];
    long[] validity = new long[1];
    int bad = pattern.newParser().parseColumn(data, offsets, 3, micros, validity); // 1; bits 101

    int[] printedOffsets = new int[4];
    byte[] printed = pattern.newPrinter().formatColumn(micros, 3, printedOffsets);

    assertThat(bad).isEqualTo(1);
    assertThat(validity).containsExactly(0b101);
    assertThat(micros).containsExactly(86_400_000_000L, 0, 172_800_000_000L);
    assertThat(printedOffsets).containsExactly(0, 10, 20, 30);
    assertThat(new String(printed, 0, 30, UTF_8)).isEqualTo("1970-01-021970-01-011970-01-03");
  }

  @Test
  @SuppressWarnings("EnumOrdinal") // The order of the codes is API.
  void buffers() {
    ByteBuffer data = ByteBuffer.wrap("1970-01-021970-13-01".getBytes(UTF_8));
    ByteBuffer offsets = ByteBuffer.allocateDirect(16).order(ByteOrder.LITTLE_ENDIAN);
    offsets.asIntBuffer().put(new int[] {0, 10, 10, 20});
    ByteBuffer notNull = ByteBuffer.wrap(new byte[] {0b101});
    ByteBuffer micros = ByteBuffer.allocateDirect(24).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer validity = ByteBuffer.allocateDirect(1);
    ByteBuffer codes = ByteBuffer.allocateDirect(3);
    DateTimeParser parser = DateTimePattern.compile("%F").newParser();

    int bad = parser.parseColumn(data, offsets, notNull, 3, micros, validity, codes);
    ErrorCode third = ErrorCode.values()[codes.get(2) - 1];

    assertThat(bad).isEqualTo(1);
    assertThat(third).isEqualTo(ErrorCode.OUT_OF_RANGE);
    assertThat(validity.get(0)).isEqualTo((byte) 1);
    assertThat(micros.getLong(0)).isEqualTo(86_400_000_000L);
  }

  @Test
  void resolver() {
    ZoneResolver offices =
        (wallClock, name, offset) ->
            "HQ".equals(name) ? wallClock.atZone(ZoneId.of("Asia/Tokyo")) : null;
    DateTimePattern pattern =
        DateTimePattern.compile("%F %R %Z", Options.NONE.withZoneResolver(offices));
    Instant instant = pattern.parseInstant("2021-03-04 09:00 HQ"); // 2021-03-04T00:00:00Z

    assertThat(instant).isEqualTo("2021-03-04T00:00:00Z");
    assertThat(pattern.parseInstant("2021-03-04 09:00 PST")).isEqualTo("2021-03-04T17:00:00Z");
  }

  @Test
  void ownSyntax() {
    PatternSyntax go =
        layout -> layout.replace("2006", "%Y").replace("01", "%m").replace("02", "%d");
    DateTimePattern pattern = DateTimePattern.compile("02.01.2006", Options.NONE.withSyntax(go));
    LocalDate date = pattern.parseLocalDate("04.03.2021"); // 2021-03-04

    assertThat(date).isEqualTo("2021-03-04");
    assertThat(pattern.format(date)).isEqualTo("04.03.2021");
    assertThat(pattern.tryParse("x").error().message()).contains("with \"02.01.2006\"");
  }

  @Test
  void typedOptions() {
    Options options = Options.NONE.withZone(ZoneId.of("Europe/Paris")).withLocale(Locale.FRANCE);

    assertThat(
            options
                .withYear(2021)
                .withPivotYear(50)
                .withStrict(true)
                .withEncoding(UTF_8)
                .withReferenceTime(Instant.EPOCH))
        .isEqualTo(
            Options.parse(
                "zone=Europe/Paris; locale=fr-FR; year=2021; pivot_year=50; strict=true; encoding=UTF-8; reference_time=1970-01-01T00:00:00Z"));
  }

  @Test
  void optionsFromEnums() {
    assertThat(
            Options.NONE
                .withMatch(Match.PREFIX)
                .withDateOrder(DateOrder.DMY)
                .withDstGap(DstGap.ERROR)
                .withDstOverlap(DstOverlap.LATER))
        .isEqualTo(Options.parse("match=prefix; date_order=dmy; dst_gap=error; dst_overlap=later"));
  }

  @Test
  void resultsAreValues() {
    DateTimePattern pattern = DateTimePattern.compile("%F");
    assertThat(pattern.tryParse("2021-03-04"))
        .isEqualTo(pattern.tryParse("2021-3-4"))
        .hasSameHashCodeAs(pattern.tryParse("2021-3-4"))
        .isNotEqualTo(pattern.tryParse("2021-03-05"));
    assertThat(pattern.tryParse("soon")).isEqualTo(pattern.tryParse("soon"));
  }
}
