package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.DateTimePattern;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternInferenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          03/04/2021;05/06/2021                  ~ date_order=mdy ~ %m/%d/%Y
          25/04/2021;03/04/21                    ~ `` ~ %d/%m/%Y || %d/%m/%y
          25042021;03042021                      ~ `` ~ %d%m%Y
          202103040506;202103040507              ~ `` ~ %Y%m%d%H%M
          20210304050607123                      ~ `` ~ %Y%m%d%H%M%S%L
          2021-03-04;2021-03-05;4 March 2021     ~ `` ~ %Y-%m-%d || %-d %B %Y
          2021-25-04;2021-26-04;2021-27-04;2021-03-05 ~ `` ~ %Y-%d-%m
          99-Mar-04;98-Mar-05;97-Mar-06;01-Mar-07 ~ `` ~ %y-%b-%d
          2021-W09-4                             ~ `` ~ %G-W%V-%u
          "2021-03-04";"2021-03-05"              ~ `` ~ "%Y-%m-%d"
          /Date(1614834367250)/;/Date(1614834367251)/ ~ `` ~ {auto}
          1614834367;1614834367250               ~ `` ~ {epoch}
          999999999.5;1000000000.25              ~ `` ~ %s%.f
          44259;44260.5                          ~ serial=1900 ~ {serial}
          05:06;17:08                            ~ `` ~ %H:%M
          14 janv. 2021;14 mars 2021             ~ locale=fr ~ %d %b %Y
          2021-03-04 05:06:07 CET;2021-07-04 05:06:07 CEST ~ `` ~ %Y-%m-%d %H:%M:%S %Z
          2021-03-04T05:06+01:00[Europe/Paris]   ~ `` ~ %Y-%m-%dT%H:%M%:z[%Z]
          2021-03-04 05:06:07.5;2021-03-04 05:06:07.125 ~ `` ~ %Y-%m-%d %H:%M:%S%.f
          at 2021-03-04 05:06 up                 ~ match=anywhere ~ %Y-%m-%d %H:%M
          """)
  void writesThePattern(String values, String options, String pattern) {
    InferredPattern result = Answers.ofValues(options, List.of(values.split(";", -1)));

    assertThat(result.pattern()).as("%s", result).isNotNull();
    assertThat(Objects.requireNonNull(result.pattern()).split(" \\|\\| ", -1))
        .containsExactlyInAnyOrder(pattern.split(" \\|\\| ", -1));
    assertThat(result.matchedRows()).isEqualTo(result.totalRows());
  }

  @Test
  void oneRowInManySettlesTheOrderAndEveryRowIsCounted() throws IOException {
    PatternInference inference = PatternInference.ofValues(Options.NONE);
    for (int i = 0; i < 50_000; i++) {
      inference.add(
          i % 1000 == 0 ? "n/a" : (1 + i % 12) + "/" + (1 + i % 11) + "/" + (1000 + i % 997));
    }
    assertThat(inference.result().ambiguity()).contains("date_order");
    inference.add("1/13/2021");
    inference.add("  ");

    assertThat(inference.result())
        .isEqualTo(new InferredPattern("%-m/%-d/%Y", 49_951, 50_001, null, List.of("n/a")));
    assertThat(serialized(inference)).hasSizeLessThan(10_000);
  }

  @Test
  void aFewValuesThatWereCutOffAreMisfits() {
    List<String> values = new ArrayList<>(Collections.nCopies(50, "2021-03-14 05:06:07 PM"));
    values.addAll(List.of("2021-03-14 05:06:07", "2021-03-1"));

    assertThat(Answers.ofValues("", values).misfits())
        .containsExactlyInAnyOrder("2021-03-14 05:06:07", "2021-03-1");
  }

  @Test
  void oneImpossibleDateDoesNotSettleTheOrder() {
    List<String> values = new ArrayList<>(Collections.nCopies(100, "14/03/21"));
    values.add("30/02/21");

    assertThat(Answers.ofValues("", values).ambiguity())
        .contains("date_order=dmy", "date_order=ymd");
  }

  @Test
  void anOrderThatNoDateFitsIsReported() {
    assertThat(Answers.ofValues("date_order=mdy", List.of("25/04/2021")).ambiguity())
        .contains("%d/%m/%Y", "none fits date_order=mdy");
  }

  @Test
  void millisecondsThatAreNeverPaddedAreACount() {
    List<String> values =
        IntStream.range(0, 100).mapToObj(i -> "2021-03-04 05:06:07." + i * 7).toList();

    assertThat(Answers.ofValues("", values).pattern()).endsWith("%S.%-L");
    assertThat(Answers.ofValues("", values.subList(9, 16)).ambiguity()).contains("%S.%-L", "%S%.f");
  }

  @Test
  void tenDigitsThatAreAlwaysADateAndAnHourAreNoEpochTimes() {
    List<String> values = IntStream.range(10, 24).mapToObj(hour -> "20210304" + hour).toList();

    assertThat(Answers.ofValues("", values).pattern()).isEqualTo("%Y%m%d%H");
    assertThat(Answers.ofValues("", values.subList(0, 2)).ambiguity()).contains("{epoch}");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8, 9, 10, 11, 12, 13, 14, 16})
  void aColumnOfIdsHasNoPattern(int digits) {
    long least = (long) Math.pow(10, digits - 1);
    List<String> ids =
        new Random(1).longs(500, least, 10 * least).mapToObj(Long::toString).toList();

    assertThat(Answers.ofValues("", ids))
        .extracting(InferredPattern::pattern, InferredPattern::ambiguity)
        .containsOnlyNulls();
  }

  @Property(tries = 600, seed = "1")
  void thePatternGivesBackTheValuesOrAnAmbiguityIsReported(@ForAll long seed) {
    Random random = new Random(seed);
    DateTimeFormatter layout = Layouts.random(random);
    boolean lines = random.nextBoolean();
    List<String> values =
        Stream.generate(() -> layout.format(Layouts.time(random)))
            .limit(random.nextInt(1, 30))
            .toList();
    UnaryOperator<String> row = value -> lines ? "[" + value + "] INFO job 7 done" : value;
    String match = lines ? "match=anywhere" : "";

    InferredPattern result = Answers.ofValues(match, values.stream().map(row).toList());

    String pattern = result.pattern();
    if (pattern == null) {
      assertThat(result.ambiguity()).as("%s", values).contains("date_order");
      assertThat(values).allMatch(value -> value.matches("\\d\\d?[-/.]\\d.*"));
    } else {
      DateTimePattern compiled = DateTimePattern.compile(pattern, Options.parse(match));
      for (String value : values) {
        assertThat(compiled.parseInstant(row.apply(value)))
            .as("%s %s", pattern, value)
            .isEqualTo(Layouts.read(layout, value));
      }
    }
  }

  @Property(tries = 12, seed = "2")
  void neitherOrderNorPartitioningChangesTheState(@ForAll long seed) {
    Random random = new Random(seed);
    Options options = Options.parse(random.nextBoolean() ? "match=anywhere" : "");
    List<String> rows = new ArrayList<>();
    // More rows and more shapes than are kept.
    for (int i = 0; i < 1500; i++) {
      rows.add(Layouts.random(random).format(Layouts.time(random)));
      rows.add(Layouts.any(random, rows));
    }
    PatternInference whole = PatternInference.ofValues(options);
    rows.forEach(whole::add);

    Collections.shuffle(rows, random);
    List<PatternInference> parts =
        Stream.generate(() -> PatternInference.ofValues(options)).limit(5).toList();
    rows.forEach(row -> Layouts.any(random, parts).add(row));
    PatternInference merged = PatternInference.ofValues(options);
    parts.forEach(part -> merged.merge(PatternInference.fromBytes(part.toBytes())));

    assertThat(merged.toBytes()).isEqualTo(whole.toBytes());
    assertThat(merged.result()).isEqualTo(whole.result());
  }

  @Test
  void survivesJavaSerialization() throws Exception {
    PatternInference inference = PatternInference.ofValues(Options.parse("date_order=dmy"));
    inference.add("03/04/2021");

    Object copy =
        new ObjectInputStream(new ByteArrayInputStream(serialized(inference))).readObject();

    assertThat(((PatternInference) copy).result().pattern()).isEqualTo("%d/%m/%Y");
  }

  @Test
  void refusesWhatCannotBeMergedOrRestored() {
    PatternInference lines = PatternInference.ofLines(Options.NONE);
    lines.add("up");

    assertThatThrownBy(() -> PatternInference.ofValues(Options.NONE).merge(lines))
        .hasMessageContaining("of values or of lines");
    assertThatThrownBy(
            () ->
                PatternInference.fromBytes(
                    Arrays.copyOf(PatternInference.ofLines(Options.NONE).toBytes(), 12)))
        .hasMessageContaining("not the bytes");
  }

  private static byte[] serialized(PatternInference inference) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(inference);
    }
    return bytes.toByteArray();
  }
}
