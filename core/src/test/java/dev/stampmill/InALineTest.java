package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a line, all of a timestamp is read and nothing of the message, or else there is an error. */
class InALineTest {
  private static final String OPTIONS = "zone=+09:00; reference_time=2031-01-01; date_order=dmy";

  /** What follows a timestamp in ordinary lines, much of it made to look like a part of one. */
  private static final List<String> MESSAGES =
      """
       INFO up
       pm01 sshd[88]: up
       pm-node3 cron[5]: up
       pm-01 up
       pm.example.org up
       PM2 started
       am_proc_start ok
       amd64 build
       Amsterdam
       AM-Server up
       a message
       p=0.05
       上午的任务完成
       +12% load
       +3 workers
       +12°C
       -5 degrees
       -12.5 dBm
       +100 points
       +250ms
       -1200ms drift
       - started
       – backup started
       -- MARK --
       -> next
       + make all
       Z-Wave joined
       Zookeeper up
       z axis
       CAT-scan queued
       UTC_offset unset
       gmtime failed
       BCrypt cost raised
       bc installed
       BC-7 closed
       AD sync started
       Eastern region up
       [CAT] fed
       [12] worker
       [+] found
       (+12) votes
       (main) up
       INFO -1234 balance
       ERROR +02:00 is no offset here
       2048-bit key
       10.1.2.3 GET /
       %ASA-6-302013: Built
      : up
      , up
      ] +0200 up
      |-INFO up
      -INFO-up
      \tGET /
      """
          .lines()
          .toList();

  private static final List<String> LEADS =
      List.of("", "[", "INFO ", "ts=", "node-", "<13>", "host: ", "信息 ", "v1.2 ");

  /** The same date in Java's letters and in strftime's. */
  private static final List<List<String>> DATES =
      List.of(
          List.of("yyyy-MM-dd'T'", "%FT"),
          List.of("yyyy-MM-dd ", "%F "),
          List.of("dd/MM/yyyy ", "%d/%m/%Y "),
          List.of("MMM d, yyyy ", "%b %e, %Y "),
          List.of("dd/MMM/yyyy:", "%d/%b/%Y:"));

  private static final List<String> CLOCKS =
      List.of("HH:mm", "HH:mm:ss", "HH:mm:ss.SSS", "h:mm:ss a", "h:mma", "h:mm:ss\u200e \u200ea");
  private static final List<String> ZONES =
      List.of("", "", "xxx", " xx", " O", " '(UTC'xxx')'", " 'UTC' xxx", "'['xxx']'");
  private static final List<String> TIME_PATTERNS =
      List.of("%H", "%R", "%T", "%T%.f", "%T%.f%z", "%T%.f %z", "%T %Z", "%I:%M:%S %p", "%I:%M%p");

  private static DateTimeParser parser(String pattern, String match) {
    return DateTimePattern.compile(pattern, Options.parse(OPTIONS).with("match", match))
        .newParser();
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%F %T", "%F %T%.f %z || %F %T", "{ISO:Extended}", "{auto}"})
  void aMessageChangesNothing(String pattern) {
    DateTimeParser parser = parser(pattern, "anywhere");
    List<String> changed = new ArrayList<>();
    for (String message : MESSAGES) {
      for (String lead : LEADS) {
        String line = lead + "2022-04-23 07:41:09" + message;
        if (!parser.parse(line) || parser.epochSecond() != 1_650_667_269) {
          changed.add(line);
          break;
        }
      }
    }

    assertThat(changed).isEmpty();
  }

  @Test
  void theAnswerIsThatOfTheWholeStampOrAnErrorOrTheStartOfACoarserField() {
    Random random = new Random(11);
    DateTimePattern whole = DateTimePattern.compile("{auto}", Options.parse(OPTIONS));
    int right = 0;
    int refused = 0;
    int coarser = 0;
    for (int round = 0; round < 400; round++) {
      List<String> date = any(DATES, random);
      String pattern =
          random.nextInt(4) == 0
              ? any(List.of("{auto}", "{ISO:Extended}", "%b %e", "%T"), random)
              : date.get(1) + any(TIME_PATTERNS, random);
      boolean anywhere = random.nextBoolean();
      DateTimeParser parser = parser(pattern, anywhere ? "anywhere" : "prefix");
      DateTimeFormatter writer =
          DateTimeFormatter.ofPattern(
              date.get(0) + any(CLOCKS, random) + any(ZONES, random), Locale.ENGLISH);
      // Enough rows for the parser to learn their layout.
      for (int row = 0; row < 200; row++) {
        ZoneOffset offset = ZoneOffset.ofHours(random.nextInt(-11, 13));
        String stamp =
            writer.format(
                LocalDateTime.of(2001, 1, 1, 0, 0)
                    .plus(random.nextLong(600_000_000_000L), ChronoUnit.MILLIS)
                    .atOffset(offset));
        String line = (anywhere ? any(LEADS, random) : "") + stamp + any(MESSAGES, random);
        Instant wanted = whole.parseInstant(stamp);
        if (!parser.parse(line)) {
          refused++;
          continue;
        }
        Instant got = Instant.ofEpochSecond(parser.epochSecond(), parser.nano());
        if (got.equals(wanted)) {
          right++;
          continue;
        }
        if (stamp.endsWith(" GMT") && parser.leftZoneNameUnread()) {
          continue;
        }
        coarser++;
        assertThat(pattern).as(line).doesNotStartWith("{");
        assertThat(parser.leftFinerFieldUnread() || parser.leftFractionUnread())
            .as("%s with %s", line, pattern)
            .isTrue();
        assertThat(List.of(ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS))
            .as("%s with %s", line, pattern)
            .anyMatch(unit -> wanted.truncatedTo(unit).equals(got));
      }
    }

    assertThat(List.of(right, refused, coarser)).allMatch(count -> count > 1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %F       | 2022-04-23T07:41:09Z up               | field
          %F       | 2022-04-23 (Sat) 7:41 PM up           | field
          %F       | 2022-04-23 10.20.30.40 GET            |
          %F       | 2022-04-23 12 workers                 |
          %Y-%m    | 2022-04-23 up                         | field
          %Y年%m月 | 2022年4月23日                         | field
          %b %Y    | Apr 2022 up                           |
          %F %R    | 2022-04-23 07:41:09 up                | field
          %F %R    | 2022-04-23 07:41: disk full           |
          %F %R    | 2022-04-23 07:41:09 PST up            | field zone
          %F %T    | 2022-04-23 07:41:09,250 up            | fraction
          %F %T    | ２０２２-04-23 07:41:０９.２５ up     | fraction
          %F %T    | 2022-04-23 07:41:09 Eastern Time up   | zone
          %F %T    | 2022-04-23 07:41:09[Europe/Paris] up  | zone
          %F %T    | 2022-04-23 07:41:09 INFO up           |
          """)
  void theParserTellsWhatItLeftUnread(String pattern, String line, String unread) {
    DateTimeParser parser = parser(pattern, "prefix");

    assertThat(parser.parse(line)).isTrue();
    assertThat(
            (parser.leftFinerFieldUnread() ? " field" : "")
                + (parser.leftFractionUnread() ? " fraction" : "")
                + (parser.leftZoneNameUnread() ? " zone" : ""))
        .isEqualTo(unread == null ? "" : " " + unread);
  }
}
