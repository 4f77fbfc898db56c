package dev.stampmill.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Holds a syntax against the system that it comes from, on seeded patterns, instants and texts. */
final class Comparison {
  private static final List<String> ZONES =
      List.of("UTC", "America/New_York", "Europe/Paris", "Asia/Kolkata", "America/St_Johns");

  /** One pattern and instant, with the text that we print and that text after an edit. */
  record Trial(
      String pattern, String zone, Instant instant, String printed, Edit edit, String text) {}

  /** The other system's printed text, and what it read from the edited one, or null. */
  record Answer(String printed, Instant read) {}

  /** How the two readings of a text differ. */
  enum Outcome {
    WE_REFUSE,
    THEY_REFUSE,
    OTHER_INSTANT
  }

  /** What is done to a printed text before both read it. */
  @SuppressWarnings("ImmutableEnumChecker") // The edits are stateless functions.
  enum Edit {
    NONE((text, random) -> text),
    UPPER_CASE((text, random) -> text.toUpperCase(Locale.ROOT)),
    UNPADDED((text, random) -> change(text, "(?<=^|[ /])0(?=[0-9][ /:,])", "", random)),
    MORE_BLANKS((text, random) -> change(text, " ", "  ", random)),
    OTHER_SEPARATOR((text, random) -> change(text, "(?<=[0-9])[/.](?=[0-9])", "_", random)),
    OTHER_DIGIT((text, random) -> change(text, "[0-9]", "" + random.nextInt(10), random)),
    SHORT_NAME((text, random) -> change(text, "(?i)(?<=jan|feb|aug|oct|dec)[a-z]+", "", random)),
    SHORT_FRACTION((text, random) -> change(text, "(?<=:[0-9]{2}[.,][0-9])[0-9]+", "", random)),
    LONG_FRACTION((text, random) -> change(text, "(?<=:[0-9]{2}[.,][0-9]{3})", "456", random)),
    TRAILING_TEXT((text, random) -> text + " !"),
    CUT_SHORT((text, random) -> change(text, "(?<=[0-9]):.*", "", random));

    private final BiFunction<String, Random, String> edit;

    Edit(BiFunction<String, Random, String> edit) {
      this.edit = edit;
    }

    private static String change(String text, String part, String replacement, Random random) {
      List<MatchResult> places = Pattern.compile(part).matcher(text).results().toList();
      if (places.isEmpty()) {
        return text;
      }
      MatchResult place = pick(places, random);
      return text.substring(0, place.start()) + replacement + text.substring(place.end());
    }
  }

  /** Gives the row of the manual's table that explains a difference, or null if none does. */
  interface Explanations {
    String of(Trial trial, Outcome outcome, ParseResult ours, Instant theirs);
  }

  /** Explains the refusals that are ours in every syntax. A text as printed is never among them. */
  private static String whyWeRefuse(Trial trial, ParseResult ours) {
    String cause = trial.edit() + " " + ours.error().code();
    return switch (cause) {
      case "TRAILING_TEXT TRAILING_TEXT" -> "Trailing text";
      case "CUT_SHORT TRUNCATED" -> "Text that stops early";
      case "OTHER_DIGIT CONFLICT" -> "Fields that disagree";
      case "OTHER_DIGIT INVALID_DATE", "OTHER_DIGIT OUT_OF_RANGE" -> "Impossible values";
      case "OTHER_DIGIT UNKNOWN_NAME" -> "Ordinals";
      case "UNPADDED EXPECTED_NUMBER" ->
          ours.error().message().contains("year") ? "Short years" : null;
      case "UPPER_CASE UNEXPECTED_TEXT" -> "Plain letters";
      default -> null;
    };
  }

  private final String syntax;
  private final List<Trial> trials = new ArrayList<>();

  /** Each pattern joins one choice from each list of parts. */
  Comparison(String syntax, List<List<String>> parts, int count, int unitNanos) {
    this.syntax = syntax;
    Random random = new Random(17);
    while (trials.size() < count) {
      StringBuilder pattern = new StringBuilder();
      parts.forEach(choices -> pattern.append(pick(choices, random)));
      String zone = pick(ZONES, random);
      DateTimePattern compiled = compile(pattern.toString(), zone);
      for (Edit edit : Edit.values()) {
        Instant instant =
            Instant.ofEpochSecond(
                second(random), random.nextInt(1_000_000_000 / unitNanos) * (long) unitNanos);
        String printed = compiled.format(instant);
        String text = edit.edit.apply(printed, random);
        trials.add(
            new Trial(
                pattern.toString(),
                zone,
                instant,
                printed,
                text.equals(printed) ? Edit.NONE : edit,
                text));
      }
    }
  }

  /** From 1972 to 2036: anywhere, around New Year, or where New York's clocks go back. */
  private static long second(Random random) {
    Instant near =
        switch (random.nextInt(8)) {
          case 0, 1 -> Instant.parse(random.nextInt(1973, 2036) + "-01-01T00:00:00Z");
          case 2 -> Instant.parse("2021-11-07T06:00:00Z");
          default -> Instant.ofEpochSecond(random.nextLong(70_000_000, 2_100_000_000));
        };
    long reach = random.nextBoolean() ? 3600 : 4 * 86_400;
    return near.getEpochSecond() + random.nextLong(-reach, reach);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private DateTimePattern compile(String pattern, String zone) {
    return DateTimePattern.compile(pattern, Options.of(Map.of("syntax", syntax, "zone", zone)));
  }

  List<Trial> trials() {
    return trials;
  }

  /** Asserts that both print alike, and that the manual names each difference in reading. */
  void check(List<Answer> answers, Explanations explanations) throws IOException {
    assertThat(answers).hasSameSizeAs(trials);
    String manual = Files.readString(Path.of("../docs/patterns.md"));
    Map<String, String> unexplained = new TreeMap<>();
    int agreed = 0;
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      Instant theirs = answers.get(i).read();
      assertThat(trial.printed()).as("%s", trial).isEqualTo(answers.get(i).printed());
      ParseResult ours = compile(trial.pattern(), trial.zone()).tryParse(trial.text());
      if (Objects.equals(ours.isValid() ? ours.instant() : null, theirs)) {
        agreed += theirs == null ? 0 : 1;
        continue;
      }
      Outcome outcome =
          theirs == null
              ? Outcome.THEY_REFUSE
              : ours.isValid() ? Outcome.OTHER_INSTANT : Outcome.WE_REFUSE;
      String row =
          outcome == Outcome.WE_REFUSE
              ? whyWeRefuse(trial, ours)
              : explanations.of(trial, outcome, ours, theirs);
      if (!Pattern.compile("(?m)^\\| " + row + " \\|[^|]*(all|" + syntax + ")")
          .matcher(manual)
          .find()) {
        unexplained.put(
            trial.edit() + " " + outcome + " " + (ours.isValid() ? "" : ours.error().code()),
            "\n" + trial + ": we " + ours + ", they " + theirs + "\n");
      }
    }
    assertThat(unexplained).isEmpty();
    assertThat(agreed).isGreaterThan(trials.size() / 2);
  }
}
