package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.AutoParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.Target;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inference proposes only what the parser will accept under the same options. */
class InferenceOptionsTest {
  private static final Options WITH_PARSER = Options.NONE.withParser(new HexSeconds());

  record HexSeconds() implements AutoParser {
    @Override
    public String name() {
      return "hex-seconds";
    }

    @Override
    public boolean preflight(CharSequence text) {
      return text.toString().startsWith("hx");
    }

    @Override
    public TemporalAccessor parse(CharSequence text, Target target, Options options) {
      return Instant.ofEpochSecond(Long.parseLong(text.toString().substring(2), 16));
    }
  }

  private static InferredPattern infer(Options options, String... values) {
    PatternInference inference = PatternInference.ofValues(options);
    for (String value : values) {
      inference.add(value);
    }
    return inference.result();
  }

  private static InferredPattern inferLines(Options options, IntFunction<String> line) {
    PatternInference inference = PatternInference.ofLines(options);
    for (int i = 0; i < 100; i++) {
      inference.add(line.apply(i));
    }
    return inference.result();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          25/12/21 05:06            | pivot_year=50 | %d/%m/%y %H:%M
          25-DEC-2021               |               | %d-%^b-%Y
          December 25, 2021 5:06 pm |               | %B %d, %Y %-I:%M %P
          """)
  void underStrictThePatternSpellsTheRows(String text, String more, String pattern) {
    Options options = Options.parse("strict=true; date_order=dmy;" + (more == null ? "" : more));
    assertThat(infer(options, text).pattern()).isEqualTo(pattern);
    assertThat(DateTimePattern.compile(pattern, options).tryParse(text).isValid()).isTrue();
  }

  @Test
  void underStrictATwoDigitYearNeedsItsPivot() {
    Options options = Options.parse("strict=true; date_order=dmy");
    for (InferredPattern result :
        new InferredPattern[] {
          infer(options, "25/12/21 05:06"), inferLines(options, i -> "25/12/21 05:06:07 row " + i)
        }) {
      assertThat(result.pattern()).isNull();
      assertThat(result.ambiguity()).contains("%y", "pivot_year");
    }
  }

  @Test
  void aUsersParserCountsInValuesAndInLines() {
    assertThat(infer(Options.NONE, "hx65e72a0d").pattern()).isNull();
    assertThat(infer(WITH_PARSER, "hx65e72a0d", "hxzz"))
        .extracting(InferredPattern::pattern, InferredPattern::matchedRows)
        .containsExactly("{auto}", 1L);
    assertThat(inferLines(WITH_PARSER, i -> "web hx65e72a%02x started".formatted(i)).pattern())
        .isEqualTo("{auto}");
  }

  @Test
  void aUsersParserSurvivesSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(PatternInference.ofValues(WITH_PARSER));
    }
    PatternInference copy =
        (PatternInference)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    copy.add("hx65e72a0d");
    assertThat(copy.result().pattern()).isEqualTo("{auto}");
  }

  @Test
  void aParserThatIsLeftOutFindsNothing() {
    assertThat(infer(Options.NONE, "1709647629").pattern()).isEqualTo("{epoch}");
    assertThat(infer(Options.parse("parsers=tokenizer"), "1709647629").pattern()).isNull();
    assertThat(infer(Options.parse("parsers=epoch"), "2021-03-04").pattern()).isNull();
  }

  @Test
  void anEpochInTheMiddleOfEveryLineIsFoundButIdsAreNot() {
    Random random = new Random(1);
    assertThat(
            inferLines(
                    Options.NONE,
                    i ->
                        "%d node-%d down %d 1 link"
                            .formatted(i * 977, i, 1_070_000_000 + random.nextInt(90_000_000)))
                .pattern())
        .isEqualTo("%s");
    assertThat(
            inferLines(
                    Options.NONE,
                    i ->
                        "order node-%d %d paid"
                            .formatted(i, 1_000_000_000 + random.nextInt(1_100_000_000)))
                .pattern())
        .isNull();
  }
}
