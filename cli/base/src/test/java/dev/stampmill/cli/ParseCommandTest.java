package dev.stampmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ParseCommandTest {
  @Test
  void printsEachInstantInUtc() {
    Run run =
        Run.of(
            "parse",
            "%F %T",
            "2021-03-04 05:06:07",
            "2021-07-04 05:06:00",
            "--zone",
            "Europe/Paris");
    assertThat(run.succeeded().out().lines())
        .containsExactly("2021-03-04T04:06:07Z", "2021-07-04T03:06:00Z");
  }

  @Test
  void badValueGetsACaretAndLaterValuesAreStillRead() {
    Run run = Run.of("parse", "%Y-%m-%d", "2021-02-30", "2021-02-28").failed(1, "INVALID_DATE");
    assertThat(run.err().lines()).endsWith("  2021-02-30", "          ^");
    assertThat(run.out().lines()).containsExactly("2021-02-28T00:00:00Z");
  }

  @Test
  void caretAllowsForWideAndEscapedCharacters() {
    assertThat(Caret.under("2021年13月", 6).lines()).containsExactly("  2021年13月", "        ^");
    var escaped = Caret.under("\u001b[0mx", 5).lines().toList();
    assertThat(escaped.get(0)).doesNotContain("\u001b");
    assertThat(escaped.get(1).indexOf('^')).isEqualTo(escaped.get(0).lastIndexOf('x'));
  }

  @Test
  void caretShowsOnlyTheNeighbourhoodInALongValue() {
    var lines = Caret.under("a".repeat(500) + "X" + "b".repeat(500), 501).lines().toList();
    assertThat(lines.get(0)).hasSizeLessThan(140);
    assertThat(lines.get(1).indexOf('^')).isEqualTo(lines.get(0).indexOf('X'));
  }

  @Test
  void readsStandardInputWhenNoValueIsGiven() {
    Run run = Run.withInput("\uFEFF2021-03-04\r\n\r\n2021-03-05", "parse", "%F", "--as", "date");
    assertThat(run.succeeded().out().lines()).containsExactly("2021-03-04", "2021-03-05");
  }

  @Test
  void readsOtherTypesAndPrintsWithAPattern() {
    assertThat(Run.of("parse", "%I:%M %p", "5:08 pm", "--as", "time").out())
        .isEqualTo("17:08:00\n");
    assertThat(Run.of("parse", "%F %R%z", "2021-03-04 05:06+02", "--as", "ntz").out())
        .isEqualTo("2021-03-04T05:06:00\n");
    assertThat(Run.of("parse", "%s", "86400", "--format", "%A %R", "--zone", "Asia/Tokyo").out())
        .isEqualTo("Friday 09:00\n");
  }

  @Test
  void switchTakesNoValueUnlessItIsAttached() {
    Run.of("parse", "%F", "--strict", "2021-3-4").failed(1, "^");
    Run.of("parse", "%a %F", "Mon 2021-03-04").failed(1, "CONFLICT");
    Run.of("parse", "%a %F", "--check-weekday=false", "Mon 2021-03-04").succeeded();
    Run.of("parse", "%a %F", "--check-weekday", "false", "Mon 2021-03-04").succeeded();
  }

  @Test
  void valueMayStartWithAnAtSignOrAMinus() {
    assertThat(Run.of("parse", "@%s", "@60").out()).isEqualTo("1970-01-01T00:01:00Z\n");
    assertThat(Run.of("parse", "%s", "-60").out()).isEqualTo("1969-12-31T23:59:00Z\n");
  }

  @Test
  void badPatternOrOptionIsAUsageMistake() {
    Run.of("parse", "%F %I:%M", "x").failed(2, "%p");
    Run.of("parse", "%F", "x", "--zone", "Mars/Olympus").failed(2, "Mars/Olympus");
    Run.of("parse", "%b %e", "Mar 4").failed(2, "--reference-time");
  }
}
