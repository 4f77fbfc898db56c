package dev.stampmill.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.sql.SqlType.Scalar;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the {@code dt_*} functions give is tried on both engines, from the table of examples. */
class CalendarFunctionsTest {
  @Test
  void theTableOfExamplesCoversEveryFunction() throws IOException {
    String table = Files.readString(Path.of("src/test/resources/sql-examples/calendar.txt"));
    assertThat(CalendarFunctions.all())
        .hasSize(11)
        .allSatisfy(function -> assertThat(table).contains("\n" + function.name() + "("));
  }

  @Test
  void thePageShowsTheExamplesThatTheEnginesRun() throws IOException {
    String page = Files.readString(Path.of("../docs/calendar.md"));
    for (SqlFunction function : CalendarFunctions.all()) {
      assertThat(page)
          .contains(
              "| `" + function.example().call() + "` | `" + function.example().result() + "` |");
    }
  }

  @Test
  void theMissingOptionalJarIsNamedAtPlanning() {
    assertThatThrownBy(
            () ->
                CallSite.plan(
                    "dt_relative", List.of(Scalar.DATE, Scalar.DATE), Map.of(), ZoneOffset.UTC))
        .hasMessageContaining("need the optional jar stampmill-humanize");
    List<Scalar> types = List.of(Scalar.DECIMAL, Scalar.STRING);
    assertThatThrownBy(
            () ->
                CallSite.plan("dt_format_duration", types, Map.of(1, "humanized"), ZoneOffset.UTC))
        .hasMessageContaining("need the optional jar stampmill-humanize");
  }

  @Test
  void isoDurationsNeedNoOptionalJar() {
    CallSite site =
        CallSite.plan(
            "dt_format_duration",
            List.of(Scalar.DECIMAL, Scalar.STRING),
            Map.of(1, "iso"),
            ZoneOffset.UTC);
    assertThat(site.newEvaluation().evaluate(BigDecimal.valueOf(90), "iso")).isEqualTo("PT1M30S");
  }
}
