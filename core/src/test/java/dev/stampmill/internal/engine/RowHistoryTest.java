package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** A parser that has read many rows gives each further row the answer of a new parser. */
class RowHistoryTest {
  private static final int HISTORY = 140;
  private static final int CHECKED = 64;

  private static final List<String> YEARS = List.of("%Y", "%y", "%-Y", "20%y", "%C%y");
  private static final List<String> MONTHS = List.of("%m", "%_m", "%-m", "%b", "%B", "0%-m");
  private static final List<String> DAYS = List.of("%d", "%e", "%-d", "1%-d");
  private static final List<String> SEPARATORS = List.of("/", "-", " ", ".", "");
  private static final List<String> TIMES =
      List.of(
          "",
          " %T",
          " %T",
          " %R",
          "T%T%.f",
          " %k:%M:%S",
          " %I:%M %p",
          " %H%M%S",
          " %T.%L",
          " %T.%-L",
          " %T %a");
  private static final List<String> ZONES =
      List.of("", "%:z", " %z", " %-z", "%:::z", " %Z", "-%S00", "+0000");
  private static final List<String> WHOLE_PATTERNS =
      List.of(
          "{auto}",
          "{epoch}",
          "{ISO:Extended}",
          "{RFC1123}",
          "{syslog}",
          "%b %e %T",
          "%d %T",
          "uuuu-MM-dd['T'HH:mm[:ss]][XXX]",
          "['20']uu-MM-dd[ HH:mm:ss]",
          "uuuu-MM-dd[ '1'H][ mm]");
  private static final List<String> OPTIONS =
      List.of(
          "",
          "strict=true; pivot_year=50",
          "strict=true; pivot_year=50",
          "date_order=dmy; zone=Europe/Paris",
          "locale=fr",
          "locale=es; date_order=ymd",
          "zone=America/New_York; dst_gap=error; check_weekday=false",
          "min_time=2001-01-01T00:00:00Z; max_future=P30D");
  private static final List<Target> LOCAL_TARGETS =
      List.of(Target.LOCAL_DATE_TIME, Target.LOCAL_DATE, Target.LOCAL_TIME);
  private static final List<String> MATCHES = List.of("whole", "whole", "prefix", "anywhere");
  private static final List<String> BEFORE =
      List.of(
          "",
          "[",
          "10.0.0.1 - - [",
          "a-1 ",
          "2019-12-31 ",
          "3/4/2001 5:06:07 ",
          "PM ",
          "-",
          "1.",
          "\u200E[",
          "２０１９-１２-３１ ",
          " ");
  private static final List<String> AFTER =
      List.of(
          "",
          " ",
          " INFO up",
          "] \"GET /",
          " host a: b",
          " PM",
          " pm01",
          " +0200",
          " +12% load",
          "Z",
          ".5",
          ".",
          ":30",
          ",250 x",
          " 2019",
          " PST",
          " Europe/Rome",
          "7",
          "x",
          " 1",
          " BC");

  @Test
  void anEarlierAlternativeThatFailedOnAValueKeepsItsTurn() {
    DateTimeParser parser =
        DateTimePattern.compile(
                "%_m/%_d/%Y %T%:z || %d/%m/%Y %T%:z", Options.parse("strict=true; pivot_year=50"))
            .newParser();
    for (int row = 0; row < 1000; row++) {
      assertThat(parser.parse("03/04/2003 13:46:58+00:00")).isTrue();
    }

    assertThat(parser.parse("10/12/2003 13:46:58+00:00")).isTrue();
    assertThat(Instant.ofEpochSecond(parser.epochSecond())).hasToString("2003-10-12T13:46:58Z");
  }

  @Property(tries = 400, seed = "11", shrinking = ShrinkingMode.OFF)
  void aLongLivedParserAnswersLikeANewOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> alternatives = alternatives(random);
    String match = pick(random, MATCHES);
    Options options =
        Options.parse(pick(random, OPTIONS))
            .with("match", match)
            .with("reference_time", "2024-06-01T00:00:00Z");
    Target target = random.nextInt(4) > 0 ? Target.INSTANT : pick(random, LOCAL_TARGETS);
    DateTimePattern pattern;
    DateTimeParser longLived;
    try {
      pattern = DateTimePattern.compile(String.join(" || ", alternatives), options);
      longLived = pattern.newParser(target);
    } catch (PatternException e) {
      Assume.that(false);
      return;
    }
    List<String> printable =
        alternatives.stream().map(each -> each.equals("{auto}") ? "%F %T" : each).toList();
    boolean inLine = !match.equals("whole");

    for (int round = 0; round < 2; round++) {
      // Later alternatives are the risky ones, since each earlier one must fail on all their rows.
      String printed = round == 0 ? printable.get(printable.size() - 1) : pick(random, printable);
      DateTimePattern printer =
          DateTimePattern.compile(
              printed, options.with("zone", pick(random, List.of("UTC", "-03:30"))));
      String before = match.equals("anywhere") ? pick(random, BEFORE) : "";
      String after = inLine ? pick(random, AFTER) : "";
      String usual = before + printer.format(instant(random)) + after;
      for (int row = 0; row < HISTORY; row++) {
        longLived.parse(usual);
      }
      List<String> texts = new ArrayList<>();
      for (int row = 0; row < CHECKED; row++) {
        String text =
            (inLine && random.nextInt(4) == 0 ? pick(random, BEFORE) : before)
                + printer.format(instant(random))
                + (inLine && random.nextBoolean() ? pick(random, AFTER) : after);
        text = random.nextInt(3) == 0 ? changeOneCharacter(random, text) : text;
        texts.add(text);
        long reference = instant(random).getEpochSecond();
        DateTimeParser fresh = pattern.newParser(target);
        longLived.clearReferenceTime();
        if (row % 4 == 0) {
          fresh.setReferenceTime(reference);
          longLived.setReferenceTime(reference);
        }
        assertThat(answer(longLived, text))
            .as(
                "\"%s\" after \"%s\", with %s and %s as %s",
                text, usual, alternatives, options, target)
            .isEqualTo(answer(fresh, text));
      }
      Column column = new Column(texts);
      Column ofNewParser = new Column(texts);
      column.parse(longLived);
      ofNewParser.parse(pattern.newParser(target));
      assertThat(List.of(column.micros, column.validity))
          .as("%s after \"%s\", with %s and %s as %s", texts, usual, alternatives, options, target)
          .containsExactly(ofNewParser.micros, ofNewParser.validity);
    }
  }

  /** Alternatives that differ little, so that one row may fit several. */
  private static List<String> alternatives(Random random) {
    String separator = pick(random, SEPARATORS);
    String time = time(random);
    boolean yearFirst = random.nextBoolean();
    return Stream.generate(
            () -> {
              if (random.nextInt(6) == 0) {
                return pick(random, WHOLE_PATTERNS);
              }
              List<String> date = new ArrayList<>(List.of(mostlyFirst(random, MONTHS)));
              date.add(random.nextInt(2), mostlyFirst(random, DAYS));
              date.add(yearFirst ? 0 : 2, mostlyFirst(random, YEARS));
              return String.join(separator, date) + (random.nextInt(5) == 0 ? time(random) : time);
            })
        .limit(random.nextInt(1, 5))
        .toList();
  }

  private static String time(Random random) {
    String time = pick(random, TIMES);
    return time.isEmpty() ? time : time + mostlyFirst(random, ZONES);
  }

  private static String mostlyFirst(Random random, List<String> choices) {
    return random.nextBoolean() ? choices.get(0) : pick(random, choices);
  }

  /** Half of the days could be months. */
  private static Instant instant(Random random) {
    return LocalDate.of(
            random.nextInt(1990, 2030),
            random.nextInt(1, 13),
            random.nextInt(1, random.nextBoolean() ? 13 : 29))
        .atStartOfDay()
        .plusNanos(random.nextLong(86_400_000_000_000L))
        .toInstant(ZoneOffset.UTC);
  }

  private static String changeOneCharacter(Random random, String text) {
    char[] characters = text.toCharArray();
    int at = random.nextInt(characters.length);
    char old = characters[at];
    if (Character.isDigit(old)) {
      characters[at] = (char) ('0' + random.nextInt(10));
    } else if (old == '+' || old == '-') {
      characters[at] = (char) ('+' + '-' - old);
    } else {
      characters[at] = Character.isLetter(old) ? (char) (old ^ 0x20) : '1';
    }
    return new String(characters);
  }

  private static List<Object> answer(DateTimeParser parser, String text) {
    return parser.parse(text)
        ? List.of(
            parser.epochSecond(),
            parser.nano(),
            parser.matchedPattern(),
            parser.leftFractionUnread(),
            parser.leftZoneNameUnread())
        : List.of(parser.errorCode(), parser.errorPosition());
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
