package dev.stampmill.dialects;

import dev.stampmill.ParseResult;
import dev.stampmill.dialects.Comparison.Answer;
import dev.stampmill.dialects.Comparison.Outcome;
import dev.stampmill.dialects.Comparison.Trial;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.joda.time.DateTimeZone;
import org.joda.time.format.DateTimeFormat;
import org.joda.time.format.DateTimeFormatter;
import org.junit.jupiter.api.Test;

class JodaAgreementTest {
  private static final List<List<String>> PARTS =
      List.of(
          List.of("", "", "EEE ", "EEEE, ", "[", "'o''clock' ", "G "),
          List.of(
              "yyyy-MM-dd",
              "YYYY/MM/dd",
              "dd.MM.yy",
              "M/d/y",
              "d MMM YYYY",
              "MMMM d, yyyy",
              "yyMMdd",
              "YYYYMMdd",
              "yyyy-DDD",
              "yyyy D",
              "xxxx-'W'ww-e",
              "xx w ee",
              "yyyyy MM ddd"),
          List.of(" ", "'T'", " 'at' "),
          List.of(
              "HH:mm",
              "HH:mm:ss",
              "H:m:s",
              "HHmmss",
              "HH:mm:ss.SSS",
              "HH:mm:ss,SSS",
              "HH:mm:ss.S",
              "HH:mm:ss.SSSSSS",
              "hh:mm:ss a",
              "h:mm aa",
              "K:mm a",
              "kk:mm"),
          List.of("", "", "Z", " Z", "ZZ", " ZZZ"));

  @Test
  void printsAndReadsAsJodaTimeDoes() throws IOException {
    Comparison comparison = new Comparison("joda", PARTS, 5500, 1_000_000);
    comparison.check(
        comparison.trials().stream().map(JodaAgreementTest::ask).toList(),
        JodaAgreementTest::explain);
  }

  private static Answer ask(Trial trial) {
    DateTimeFormatter joda =
        DateTimeFormat.forPattern(trial.pattern())
            .withZone(DateTimeZone.forID(trial.zone()))
            .withLocale(Locale.ENGLISH)
            // The middle of 1969 to 2068. Joda's own follows the clock.
            .withPivotYear(2019);
    String printed = joda.print(trial.instant().toEpochMilli());
    try {
      return new Answer(printed, Instant.ofEpochMilli(joda.parseMillis(trial.text())));
    } catch (IllegalArgumentException refused) {
      return new Answer(printed, null);
    }
  }

  private static String explain(Trial trial, Outcome outcome, ParseResult ours, Instant theirs) {
    if (outcome == Outcome.OTHER_INSTANT) {
      return ours.instant().truncatedTo(ChronoUnit.MILLIS).equals(theirs) ? "Long fractions" : null;
    }
    return switch (trial.edit()) {
      case LONG_FRACTION -> "Long fractions";
      case MORE_BLANKS -> "Blanks, case and names";
      case UPPER_CASE -> trial.pattern().endsWith("ZZZ") ? "Blanks, case and names" : null;
      default -> null;
    };
  }
}
