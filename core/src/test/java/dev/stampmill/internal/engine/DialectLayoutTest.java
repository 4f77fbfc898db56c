package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other systems' patterns get layouts, and a layout turns two-digit years where its syntax does.
 */
class DialectLayoutTest {
  private static final int ROWS = 2000;

  @ParameterizedTest
  @CsvSource({
    "postgres, YYYY-MM-DD HH24:MI:SS.US TZH:TZM, 1900",
    "postgres, DD-MON-RR HH.MI.SS AM, 1950",
    "postgres, MM/DD/YY HH24MISS, 1970",
    "mysql, %Y-%m-%d %H:%i:%s, 1900",
    "mysql, %d %b %y %r, 1970",
    "joda, dd/MMM/YYYY:HH:mm:ss Z, 1900",
    "go, 2006-01-02T15:04:05Z07:00, 1900",
    "go, 02 Jan 06 15:04:05.000, 1969"
  })
  void mostRowsAreReadByALayout(String syntax, String text, int firstYear) {
    DateTimePattern pattern = DateTimePattern.compile(text, Options.NONE.with("syntax", syntax));
    CompiledPattern compiled = CompiledPattern.of(pattern.alternatives(), pattern.options());
    Outcome outcome = new Outcome();
    RowParser parser =
        new RowParser(compiled, Target.INSTANT, new Reference(compiled.settings()), outcome);
    Random random = new Random(17);
    int byLayout = 0;
    for (int row = 0; row < ROWS; row++) {
      long second = random.nextLong(startOf(firstYear), startOf(firstYear + 100));
      byte[] printed = Utf8.bytes(pattern.format(Instant.ofEpochSecond(second)));
      assertThat(parser.parse(printed, 0, printed.length)).isTrue();
      assertThat(outcome.second).isEqualTo(second);
      byLayout += parser.readByLayout() ? 1 : 0;
    }
    assertThat(byLayout).isGreaterThan(ROWS * 3 / 4);
  }

  private static long startOf(int year) {
    return Year.of(year).atDay(1).atStartOfDay().toEpochSecond(ZoneOffset.UTC);
  }
}
