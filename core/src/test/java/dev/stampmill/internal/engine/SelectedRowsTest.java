package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The column call with a selection, a reference time for each row, and error codes. */
@Tag("columns")
class SelectedRowsTest {
  private static final int ROWS = 20_003;
  private static final int YEAR = 366 * 86_400;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %b %e %T    | zone=UTC                                      | INSTANT
          %b %e %T    | zone=Pacific/Apia; dst_gap=error              | INSTANT
          %m-%d %R    | zone=-11:30; reference_time=2000-02-25T00:00:00Z | INSTANT
          %m-%d %T    | zone=+14:00                                   | LOCAL_DATE
          %m-%d %T%z  | zone=UTC                                      | LOCAL_DATE_TIME
          %a %b %d %T | zone=UTC                                      | INSTANT
          %b %e %T    | match=anywhere; zone=Europe/Paris             | INSTANT
          %F %T       | max_future=P1D                                | INSTANT
          """)
  @SuppressWarnings("EnumOrdinal")
  void eachRowGetsTheGeneralParsersAnswer(String text, String optionText, Target target) {
    Options options = Options.parse(optionText);
    DateTimePattern pattern = DateTimePattern.compile(text, options);
    Random random = new Random(2);
    List<String> texts = new ArrayList<>();
    long[] references = new long[ROWS];
    for (int row = 0; row < ROWS; row++) {
      long second = random.nextLong(-YEAR * 80L, YEAR * 140L);
      texts.add(random.nextInt(50) == 0 ? "n/a" : pattern.format(Instant.ofEpochSecond(second)));
      long[] choices = {
        second + random.nextInt(-YEAR, YEAR),
        second + random.nextInt(-10 * 86_400, 86_400),
        random.nextBoolean() ? Long.MIN_VALUE : random.nextLong()
      };
      references[row] = choices[random.nextInt(choices.length)];
    }
    Column column = new Column(texts);
    long[] selected = new long[column.validity.length];
    Arrays.setAll(selected, word -> word % 7 == 0 ? 1L << word : random.nextLong() | word % 2 - 1);
    byte[] codes = new byte[ROWS];
    Arrays.fill(codes, (byte) -1);

    int bad =
        pattern
            .newParserWithReference(target)
            .parseColumn(
                column.data,
                column.offsets,
                selected,
                references,
                ROWS,
                column.micros,
                column.validity,
                codes);

    CompiledPattern compiled = CompiledPattern.of(List.of(text), options);
    Reference reference = new Reference(compiled.settings());
    Outcome outcome = new Outcome();
    GeneralParser general = new GeneralParser(compiled, target, reference, outcome);
    long[] wantedMicros = new long[ROWS];
    long[] wantedValidity = new long[selected.length];
    byte[] wantedCodes = new byte[ROWS];
    for (int row = 0; row < ROWS; row++) {
      if ((selected[row / 64] >>> row & 1) == 0) {
        continue;
      }
      reference.setOrClear(references[row]);
      if (general.parse(column.data, column.offsets[row], column.offsets[row + 1])) {
        wantedMicros[row] = outcome.micros();
        wantedValidity[row / 64] |= 1L << row;
      } else {
        wantedCodes[row] = (byte) (general.failure().code().ordinal() + 1);
        bad--;
      }
    }
    assertThat(Arrays.mismatch(column.micros, wantedMicros)).as("first wrong value").isNegative();
    assertThat(Arrays.mismatch(codes, wantedCodes)).as("first wrong code").isNegative();
    assertThat(column.validity).isEqualTo(wantedValidity);
    assertThat(bad).isZero();
  }

  @Test
  void theParsersOwnReferenceOutlastsAColumn() {
    DateTimeParser parser = DateTimePattern.compile("%m-%d").newParserWithReference(Target.INSTANT);
    Column column = new Column(List.of("01-02"));
    parser.setReferenceTime(0);

    parser.parseColumn(
        column.data,
        column.offsets,
        null,
        new long[] {YEAR},
        1,
        column.micros,
        column.validity,
        null);

    assertThat(column.micros).containsExactly(YEAR * 1_000_000L);
    assertThat(parser.parse("01-02")).isTrue();
    assertThat(parser.epochSecond()).isEqualTo(86_400);
  }

  @Test
  void tooFewReferenceTimesAreRefused() {
    DateTimeParser parser = DateTimePattern.compile("%F").newParser();
    Column column = new Column(List.of("2024-01-02"));

    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                parser.parseColumn(
                    column.data,
                    column.offsets,
                    null,
                    new long[0],
                    1,
                    column.micros,
                    column.validity,
                    null))
        .withMessageContaining("fewer than 1 rows");
  }
}
