package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimePattern;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Inference knows the spellings that {auto} does. In each text, # stands for a digit that varies.
 */
class SpellingInferenceTest {
  private static List<String> rows(String text) {
    return Stream.of("1", "2", "3").map(digit -> text.replace("#", digit)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "23/4/2022 7:4# p. m.",
        "2022-04-23 오후 7:4#:09",
        "２０１９年８月２９日 １８時#分",
        "\u200e4\u200e/\u200e23\u200e/\u200e2022 \u200e7:4#\u200e \u200ePM",
        "=\"2022-04-23 07:41:0#\"",
        "D:2022042307410#+05'30'",
        "\\/Date(165069966925#+0200)\\/",
        "2022-04-23 07:41:0#.25 -0700 PDT m=+4#.002318",
        "2022-01-23 07:41:0# W. Europe Standard Time",
        "2022-04-23 07:41:09 (UTC+0#:00)",
        "0#/2022",
        "1.6506996692#E12",
        "165069966925#.125"
      })
  void thePatternReadsAnotherRowAsAutoDoes(String text) {
    String pattern = Answers.ofValues("", rows(text)).pattern();
    String unseen = text.replace("#", "4");

    assertThat(pattern).isNotNull();
    assertThat(DateTimePattern.compile(pattern).parseInstant(unseen))
        .hasToString(Answers.auto(unseen, Options.NONE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2022-04-23T07:41:0#–06:00 up",
        "t=2022-04-23T07%3A41%3A0#Z up",
        "2022-04-23_07_41_0# up",
        "2022/4/23 晚上7:41:0# up",
        "0753-04-21 07:41:0# BC up"
      })
  void aPartThatNoDirectiveReadsIsReportedAndNotPassedOver(String line) {
    InferredPattern result = Answers.ofLines(rows(line));

    assertThat(result.pattern()).isNull();
    assertThat(result.ambiguity()).contains("leave unread");
  }
}
