package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.InferredPattern;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LogInferenceTest {
  private static final Pattern PLACE = Pattern.compile("<(?:(old|hour|start|later):)?([^>]+)>");
  private static final OffsetDateTime START = OffsetDateTime.parse("2021-03-08T22:10:00+02:00");

  static Stream<String> formats() {
    String file = String.join("\n", Answers.lines("src/test/resources/auto/logs.txt"));
    return Stream.of(file.split("\n\n", -1)).skip(1);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void findsTheLogsOwnTime(String format) {
    List<String> entry = format.lines().toList();
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    List<String> timed = new ArrayList<>();
    OffsetDateTime time = START;
    for (int i = 0; i < 400; i++) {
      time = time.plusNanos(random.nextLong(3_000_000_000_000L));
      for (String template : entry.subList(1, entry.size())) {
        String line = fill(template, time, random);
        lines.add(line);
        if (PLACE
            .matcher(template)
            .results()
            .anyMatch(place -> place.group().matches("<(s|ms|(?!old:).*mm.*)>"))) {
          timed.add(line);
        }
      }
    }

    InferredPattern result = Answers.ofLines(lines);

    assertThat(result.pattern())
        .as("%s: %s", entry.get(0), result)
        .isEqualTo(entry.get(0).split(": ", 2)[1]);
    assertThat(result.matchedRows()).as(entry.get(0)).isEqualTo(timed.size());
    assertThat(result.totalRows()).isEqualTo(lines.size());
    assertThat(result.misfits()).noneMatch(timed::contains);
  }

  private static String fill(String template, OffsetDateTime time, Random random) {
    return PLACE
        .matcher(template)
        .replaceAll(
            place ->
                switch (place.group(2)) {
                  case "n" -> "" + random.nextInt(255);
                  case "id" -> "" + random.nextLong(1_000_000_000L, 2_100_000_000L);
                  case "s" -> "" + time.toEpochSecond();
                  case "ms" -> "" + time.toInstant().toEpochMilli();
                  default ->
                      DateTimeFormatter.ofPattern(place.group(2), Locale.US)
                          .format(other(String.valueOf(place.group(1)), time, random));
                });
  }

  private static OffsetDateTime other(String which, OffsetDateTime time, Random random) {
    return switch (which) {
      case "old" -> time.minusNanos(random.nextLong(500_000_000_000_000_000L));
      case "hour" -> time.truncatedTo(ChronoUnit.HOURS);
      case "start" -> START;
      case "later" -> time.plusHours(1);
      default -> time;
    };
  }

  @Test
  void aLogOfOneEarlyDayIsAmbiguous() {
    InferredPattern result =
        Answers.ofLines(List.of("03/04/21 05:06:07 up", "03/04/21 05:06:08 down"));

    assertThat(result.pattern()).isNull();
    assertThat(result.ambiguity())
        .contains("%d/%m/%y %H:%M:%S", "date_order=mdy", "date_order=ymd");
  }

  @Test
  void linesWithNoDateGiveNoPattern() {
    List<String> lines =
        List.of(
            "05:06:07.123 INFO up",
            "[ 12.345678] usb 1-1.2: v2.10.12",
            "order 1614834367 is late",
            "a");

    assertThat(Answers.ofLines(lines))
        .extracting(
            InferredPattern::pattern, InferredPattern::ambiguity, InferredPattern::matchedRows)
        .containsExactly(null, null, 0L);
  }

  @Test
  void aLineThatWasCutOffEarnsNoAlternative() {
    String torn = "[14/Mar/2025:09:1";
    List<String> lines =
        List.of("[14/Mar/2025:09:10:00 +0100] a", "[14/Mar/2025:09:11:00 +0100] b", torn);

    assertThat(Answers.ofLines(lines))
        .isEqualTo(new InferredPattern("%d/%b/%Y:%H:%M:%S %z", 2, 3, null, List.of(torn)));
  }

  @Test
  void aFewMessagesThatStartLikeAZoneAreNotOne() {
    List<String> lines = new ArrayList<>(Collections.nCopies(50, "2021-03-04 05:06:07 gate open"));
    lines.add("2021-03-04 05:06:08 WEST gate open");

    assertThat(Answers.ofLines(lines).pattern()).isEqualTo("%Y-%m-%d %H:%M:%S");
  }
}
