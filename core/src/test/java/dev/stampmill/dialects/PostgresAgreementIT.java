package dev.stampmill.dialects;

import dev.stampmill.ParseResult;
import dev.stampmill.dialects.Comparison.Answer;
import dev.stampmill.dialects.Comparison.Edit;
import dev.stampmill.dialects.Comparison.Outcome;
import dev.stampmill.dialects.Comparison.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresAgreementIT {
  private static final List<List<String>> PARTS =
      List.of(
          List.of("", "", "", "Dy ", "Day, ", "FMday ", "DY, ", "\"on\" ", "FX", "AD "),
          List.of(
              "YYYY-MM-DD",
              "yyyy/mm/dd",
              "DD.MM.YY",
              "FMMM/FMDD/YYYY",
              "DD-MON-YYYY",
              "dd mon yy",
              "Month DD, YYYY",
              "FMMonth FMDDth, YYYY",
              "DDTH MONTH YYYY",
              "YYYYMMDD",
              "YYMMDD",
              "YYYY-DDD",
              "IYYY-\"W\"IW-ID",
              "IY-IW-ID",
              "IYYY-IDDD",
              "J",
              "DD RM YYYY",
              "DD rm Y,YYY",
              "CC YY-MM-DD",
              "YYY-MM-DD",
              "YYYY-MM-DD \"Q\"Q",
              "YYYY-MM-DD D",
              "YYYY-MM-DD WW W"),
          List.of(" ", "\"T\"", ", "),
          List.of(
              "HH24:MI",
              "HH24:MI:SS",
              "hh24:mi:ss",
              "HH24MISS",
              "FMHH24:FMMI:FMSS",
              "HH24:MI:SS.MS",
              "HH24:MI:SS.US",
              "HH24:MI:SS.FF1",
              "HH24:MI:SS.FF3",
              "HH24:MI:SS.FF6",
              "HH12:MI:SS AM",
              "HH.MI pm",
              "FMHH12:MI P.M.",
              "SSSS"),
          List.of("", "", "", "OF", " OF", "TZH:TZM", " TZHTZM", " TZ"));

  private static final String ASK =
      """
      CREATE FUNCTION ask(template text, zone text, instant timestamptz, input text)
      RETURNS text LANGUAGE plpgsql AS $$
      DECLARE printed text;
      BEGIN
        PERFORM set_config('TimeZone', zone, true);
        printed := to_char(instant, template) || '|';
        BEGIN
          RETURN printed || (extract(epoch FROM to_timestamp(input, template)) * 1000000)::bigint;
        EXCEPTION WHEN data_exception THEN
          RETURN printed;
        END;
      END $$;
      """;

  @Test
  void printsAndReadsAsPostgresDoes(@TempDir Path folder) throws IOException, InterruptedException {
    Comparison comparison = new Comparison("postgres", PARTS, 11_000, 1000);
    String script =
        comparison.trials().stream()
            .map(PostgresAgreementIT::question)
            .collect(Collectors.joining("\n", ASK, "\n"));
    try (PostgresServer server = new PostgresServer(folder)) {
      comparison.check(
          server.query(script).stream().map(PostgresAgreementIT::answer).toList(),
          PostgresAgreementIT::explain);
    }
  }

  private static String question(Trial trial) {
    return Stream.of(trial.pattern(), trial.zone(), trial.instant().toString(), trial.text())
        .collect(Collectors.joining("', '", "SELECT ask('", "');"));
  }

  private static Answer answer(String row) {
    String[] values = row.split("\\|", -1);
    return new Answer(
        values[0],
        values[1].isEmpty()
            ? null
            : Instant.EPOCH.plus(Long.parseLong(values[1]), ChronoUnit.MICROS));
  }

  private static String explain(Trial trial, Outcome outcome, ParseResult ours, Instant theirs) {
    String pattern = trial.pattern();
    if (pattern.contains("WW") || pattern.matches("(?i).*(Dy|Day)\\b.*IW.*")) {
      return "Weeks beside other fields";
    }
    if (outcome == Outcome.OTHER_INSTANT
        && pattern.matches("(.*[^Y,])?YYY-.*")
        && ours.zonedDateTime().getYear()
            == theirs.atZone(ZoneId.of(trial.zone())).getYear() + 100) {
      return "Three-digit years";
    }
    if (outcome == Outcome.OTHER_INSTANT) {
      Instant later = ours.zonedDateTime().withLaterOffsetAtOverlap().toInstant();
      boolean rounded =
          trial.edit() == Edit.LONG_FRACTION
              && Duration.between(later, theirs).abs().toMillis() < 1;
      return later.equals(theirs) ? "The repeated hour" : rounded ? "Long fractions" : null;
    }
    return switch (trial.edit()) {
      case LONG_FRACTION -> "Long fractions";
      case SHORT_NAME -> "Blanks, case and names";
      case MORE_BLANKS -> pattern.matches("FX.*|.* \".*") ? "Blanks, case and names" : null;
      default -> null;
    };
  }
}
