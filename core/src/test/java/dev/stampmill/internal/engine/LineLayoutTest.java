package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts of timestamps inside lines. {@link RowHistoryTest} holds them to the general parser. */
class LineLayoutTest {
  private static final int ROWS = 2000;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          anywhere; {clf};               '10.0.0.'s' - - ['dd/MMM/uuuu:HH:mm:ss xx'] "GET /'m
          anywhere; %F %T,%L;            uuuu-MM-dd HH:mm:ss,SSS' INFO step 's
          anywhere; %F %T%.f;            'web-'s' 'uuuu-MM-dd HH:mm:ss' up'
          anywhere; {RFC3339};           '<'s'>1 'uuuu-MM-dd'T'HH:mm:ss.SSSSSSXXX' host'
          anywhere; {syslog};            MMM ppd HH:mm:ss' host sshd['s']: hello'
          anywhere; %a %b %d %T %Y;      '['EEE MMM dd HH:mm:ss uuuu'] [notice] 's
          anywhere; {clf} || %F %T;      uuuu-MM-dd HH:mm:ss
          prefix;   %y/%m/%d %T;         uu/MM/dd HH:mm:ss' WARN 's
          prefix;   {auto};              uuuu-MM-dd'T'HH:mm:ss'Z, 's
          """)
  void usualLinesAreReadByLayouts(String match, String text, String letters) {
    CompiledPattern pattern =
        CompiledPattern.of(
            DateTimePattern.compile(text).alternatives(), Options.NONE.with("match", match));
    Reference reference = new Reference(pattern.settings());
    Outcome outcome = new Outcome();
    RowParser parser = new RowParser(pattern, Target.INSTANT, reference, outcome);
    DateTimeFormatter printer =
        DateTimeFormatter.ofPattern(letters, Locale.ENGLISH).withZone(ZoneOffset.UTC);
    Random random = new Random(1);
    int byLayout = 0;

    for (int row = 0; row < ROWS; row++) {
      long second = random.nextLong(1L << 31);
      byte[] line = Utf8.bytes(printer.format(Instant.ofEpochSecond(second)));
      reference.set(second + random.nextInt(20_000_000));
      assertThat(parser.parse(line, 0, line.length)).isTrue();
      assertThat(outcome.second).isEqualTo(second);
      byLayout += parser.readByLayout() ? 1 : 0;
    }

    assertThat(byLayout).isGreaterThan(ROWS * 3 / 4);
  }

  @Test
  void aLearntLayoutLeavesTheMatchLeftmostAndTheRestChecked() {
    DateTimeParser parser =
        DateTimePattern.compile("%F %T", Options.parse("match=anywhere")).newParser();
    for (int row = 0; row < ROWS; row++) {
      assertThat(parser.parse("at 2024-03-05 03:04:05 up")).isTrue();
    }

    assertThat(parser.fields().month()).isEqualTo(3);
    assertThat(parser.parse("1970-1-1 0:00:07 at 2024-03-05 03:04:05 up")).isTrue();
    assertThat(parser.epochSecond()).isEqualTo(7);
    assertThat(parser.parse("at 2024-02-30 03:04:05 or 2024-03-05 03:04:05 up")).isFalse();
    assertThat(parser.errorCode()).isEqualTo(ErrorCode.INVALID_DATE);
    for (String rest : List.of("PM up", "+0200 up")) {
      assertThat(parser.parse("at 2024-03-05 03:04:05 " + rest)).isFalse();
      assertThat(parser.errorCode()).isEqualTo(ErrorCode.TRAILING_TEXT);
    }
    assertThat(parser.parse("at 2024-03-05 03:04:05 PST up")).isTrue();
    assertThat(parser.leftZoneNameUnread()).isTrue();
  }
}
