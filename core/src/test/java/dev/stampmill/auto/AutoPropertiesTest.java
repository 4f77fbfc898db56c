package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParseResult;
import dev.stampmill.PatternInference;
import dev.stampmill.Target;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AutoPropertiesTest {
  private static final DateTimePattern AUTO = DateTimePattern.compile("{auto}");
  private static final List<String> SAMPLES =
      AutoTest.cases().map(line -> line.split(" =>", -1)[0]).toList();

  @Property(tries = 3000, seed = "1")
  void givesTheValueOrSaysThatTheOrderIsOpen(@ForAll long seed) {
    Random random = new Random(seed);
    DateTimeFormatter layout = Layouts.random(random);
    String text = layout.format(Layouts.time(random));

    String answer = Answers.auto(text, Options.NONE);

    if (!answer.equals("AMBIGUOUS") || !text.matches("\\d\\d?[-/.]\\d.*")) {
      assertThat(answer).as(text).isEqualTo(Layouts.read(layout, text).toString());
    }
  }

  /** A parser learns layouts from its rows, and no row's answer may depend on that. */
  @Property(tries = 250, seed = "2")
  void aLongLivedParserAgreesWithOneThatLearnsNothing(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern =
        Layouts.any(random, List.of("{auto}", "%d/%m/%Y || {auto}", "{auto} || %m/%d/%Y"));
    String options =
        Layouts.any(
            random, List.of("", "date_order=dmy", "date_order=ymd", "serial=1900", "locale=es"));
    DateTimePattern compiled =
        DateTimePattern.compile(pattern, Options.parse(options + ";year=2025"));
    String usual =
        random.nextBoolean()
            ? Layouts.any(random, SAMPLES)
            : Layouts.random(random).format(Layouts.time(random));
    DateTimeParser old = compiled.newParser();
    for (int i = 0; i < 130; i++) {
      old.parse(usual);
    }

    // Fewer rows than a parser needs to learn anything.
    DateTimeParser fresh = compiled.newParser();
    for (int i = 0; i < 120; i++) {
      String text = inTheSameLayout(usual, random);
      assertThat(answer(old, text)).as("%s after %s", text, usual).isEqualTo(answer(fresh, text));
    }
  }

  private static String inTheSameLayout(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (Character.isDigit(unit) && random.nextInt(5) == 0) {
        changed.setCharAt(i, (char) ('0' + random.nextInt(random.nextBoolean() ? 3 : 10)));
      } else if (unit == '+' && random.nextBoolean()) {
        changed.setCharAt(i, '-');
      }
    }
    return changed
        .toString()
        .replace("Mar", Layouts.any(random, List.of("Mar", "Mar", "MAY", "Sun", "Feb")))
        .replace("PM", Layouts.any(random, List.of("PM", "AM")));
  }

  private static String answer(DateTimeParser parser, String text) {
    return parser.parse(text)
        ? parser.epochSecond() + "." + parser.nano() + parser.matchedPattern()
        : parser.error().message();
  }

  @Property(tries = 3000, seed = "3")
  void wordsAndIdentifiersNeverParse(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> texts = Stream.generate(() -> identifier(random)).limit(3).toList();

    assertThat(texts).noneMatch(text -> AUTO.tryParse(text, Target.BEST).isValid());
    assertThat(Answers.ofValues("", texts).matchedRows()).as("%s", texts).isZero();
  }

  private static String identifier(Random random) {
    String word =
        Layouts.any(random, List.of("may", "march", "sat", "order", "am", "Z", "T", "n/a", "DEC"));
    int number = random.nextInt(1, 32);
    return switch (random.nextInt(9)) {
      case 0 -> new UUID(random.nextLong(), random.nextLong()).toString();
      case 1 -> Long.toHexString(random.nextLong() | 0xAL << 32 | Long.MIN_VALUE);
      case 2 -> number + "." + random.nextInt(13) + "." + random.nextInt(32) + "." + number;
      case 3 -> number + "_" + random.nextInt(13) + "_" + random.nextInt(100);
      case 4 -> "v" + random.nextInt(10) + "." + number + "." + random.nextInt(10);
      case 5 -> random.nextInt(100, 1000) + "-" + (10 + number) + "-" + random.nextInt(1000, 9999);
      case 6 -> "SKU-" + random.nextInt(100_000);
      case 7 -> word + " " + Long.toString(random.nextLong(1L << 40), 36).replaceAll("\\d", "");
      default -> word;
    };
  }

  @Property(tries = 4000, seed = "4")
  void noTextMakesItThrow(@ForAll long seed) {
    Random random = new Random(seed);
    String one = Layouts.any(random, SAMPLES);
    String other = Layouts.any(random, SAMPLES);
    String text =
        one.substring(0, random.nextInt(one.length() + 1))
            + other.substring(random.nextInt(other.length() + 1));
    Options options =
        Options.parse(
                Layouts.any(random, List.of("", "locale=ja", "serial=1904", "date_order=ymd")))
            .with("match", Layouts.any(random, List.of("whole", "prefix", "anywhere")));

    ParseResult result =
        DateTimePattern.compile("{auto}", options)
            .tryParse(text, Layouts.any(random, List.of(Target.values())));
    PatternInference inference = PatternInference.ofValues(options);
    inference.add(text);

    if (!result.isValid()) {
      assertThat(result.error().position()).as(text).isBetween(1, text.length() + 1);
    }
    assertThat(inference.result().matchedRows()).isBetween(0L, 1L);
  }
}
