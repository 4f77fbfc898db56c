package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.stampmill.PatternExplanation.Part;
import dev.stampmill.PatternExplanation.Translation;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternExplanationTest {
  private static DateTimePattern compile(String pattern, String syntax) {
    return DateTimePattern.compile(pattern, Options.NONE.with("syntax", syntax));
  }

  private static Translation translate(String pattern, String from, String into) {
    return PatternExplanation.of(compile(pattern, from)).get(0).translations().stream()
        .filter(each -> each.syntax().equals(into))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void partsAreTheTokensThatReadAField() {
    assertThat(PatternExplanation.of(compile("FMDD \"of\" Mon RR", "postgres")).get(0).parts())
        .containsExactly(
            new Part("FMDD", "the day of the month, 1 to 31", "4"),
            new Part("Mon", "the name of the month", "Mar"),
            new Part("RR", "the year in two digits, 1950 to 2049", "21"));
  }

  @Test
  void oneTimestampGoesFromEverySyntaxToEveryOther() {
    List<List<String>> all =
        List.of(
            List.of("strftime", "%a %-d %B %YT%I:%M:%S %p"),
            List.of("mnemonic", "{WDshort} {D} {Mfull} {0YYYY}T{0h12}:{m}:{s} {AM}"),
            List.of("java", "EEE d MMMM yyyy'T'hh:mm:ss a"),
            List.of("postgres", "Dy FMDD FMMonth YYYY\"T\"HH12:MI:SS AM"),
            List.of("mysql", "%a %e %M %YT%h:%i:%s %p"),
            List.of("joda", "EEE d MMMM yyyy'T'hh:mm:ss a"),
            List.of("go", "Mon 2 January 2006T03:04:05 PM"));
    Instant instant = Instant.parse("2021-03-04T17:06:07Z");
    for (List<String> from : all) {
      assertThat(compile(from.get(1), from.get(0)).parseInstant("Thu 4 March 2021T05:06:07 PM"))
          .isEqualTo(instant);
      all.stream()
          .filter(into -> !into.equals(from))
          .forEach(
              into ->
                  assertThat(translate(from.get(1), from.get(0), into.get(0)))
                      .isEqualTo(new Translation(into.get(0), into.get(1), null)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          %F %z          | strftime | mysql    |                   | it has nothing exactly like %z
          v1 %F          | strftime | go       |                   | it cannot keep these fields and this text apart
          yyyy-MM[-dd]   | java     | joda     |                   | it has no optional parts
          yyyy-MM[-dd]   | java     | spark    | yyyy-MM[-dd]      |
          %a %F          | strftime | spark    |                   | it has nothing exactly like %a
          %Y%m%d%H%M%S%L | strftime | spark    |                   | it does not read a fraction that touches another number
          %X-%V          | mysql    | strftime |                   | it has nothing exactly like %X
          DD.MM.RR       | postgres | go       | 02.01.06          | with pivot_year=50
          [xxxx-'W'ww]   | joda     | java     | '['YYYY-'W'ww']'  |
          %Y%% "o'c"     | strftime | postgres | YYYY% "\\"o"'"c\\"" |
          15:04:05,000   | go       | strftime | %H:%M:%S,%L       |
          %Q             | strftime | java     |                   | it has nothing exactly like %Q
          UNIX_MS        | joda     | mnemonic | {epoch:ms}        |
          """)
  void aTranslationIsExactOrSaysWhyThereIsNone(
      String pattern, String from, String into, String want, String note) {
    assertThat(translate(pattern, from, into)).isEqualTo(new Translation(into, want, note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyy-mm-dd", "YYYY-MM-dd", "%F %I:%M", "%F || %H:%S", "2006-01-02"})
  void aSlipShowsInPrintingToo(String text) {
    DateTimePattern pattern = DateTimePattern.compile(text, Options.parse("reference_time=now"));
    assertThat(pattern.mistake().orElseThrow())
        .hasMessage(catchThrowableOfType(PatternException.class, pattern::newParser).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"%F %T", "h:mm", "MMM d", "YYYY", "YYYY-'W'ww", "%V", "%Z", "{auto}"})
  void whatOnlyReadingNeedsIsNoSlip(String text) {
    assertThat(DateTimePattern.compile(text).mistake()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "strftime, 😀 %F %i, 6",
    "strftime, %Y-%M-%d, 4",
    "mnemonic, {YYYY}-{Mshrt}, 8",
    "mnemonic, x {serial}, 3",
    "java, yyyy-MM-ddTHH, 11",
    "postgres, YYYY-MM-DD TZM, 12",
    "mysql, %Y-%m-%d %z, 10",
    "joda, yyyy-MM-dd XXX, 12",
    "go, 2006-04-02, 6"
  })
  void aRefusalHasItsPosition(String syntax, String text, int position) {
    PatternException refusal =
        catchThrowableOfType(PatternException.class, () -> compile(text, syntax).newParser());
    assertThat(refusal.pattern()).contains(text);
    assertThat(refusal.position()).isEqualTo(OptionalInt.of(position));
  }

  @Test
  void aFaultInNoOnePlaceHasNoPosition() {
    PatternException noYear =
        catchThrowableOfType(
            PatternException.class, DateTimePattern.compile("%F || %b %d")::newParser);
    assertThat(noYear.pattern()).contains("%b %d");
    assertThat(noYear.position()).isEmpty();
    assertThat(
            catchThrowableOfType(PatternException.class, () -> Options.parse("zone=?")).pattern())
        .isEmpty();
  }
}
