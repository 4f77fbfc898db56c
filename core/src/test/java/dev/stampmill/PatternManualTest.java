package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tables of docs/patterns.md and docs/errors.md. {@link ExamplesTest} runs their examples. */
class PatternManualTest {
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.parse("2021-03-04T17:06:07.089+01:00[Europe/Paris]");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** Returns the cells of each row of the table that starts so. */
  private static List<List<String>> table(String page, String header) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("../docs", page)).stream()
            .dropWhile(line -> !line.startsWith(header))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> List.of(line.substring(1).split("\\|", -1)))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> code(List<String> cells) {
    return CODE.matcher(String.join("|", cells)).results().map(span -> span.group(1)).toList();
  }

  @Test
  void eachDirectivePrintsWhatItsRowSays() throws IOException {
    List<String> syntaxes =
        List.of("strftime", "mnemonic", "java", "postgres", "mysql", "joda", "go");
    for (List<String> row : table("patterns.md", "| Meaning | strftime")) {
      for (int i = 0; i < syntaxes.size(); i++) {
        assertPrints(
            code(row.subList(i + 1, i + 2)), syntaxes.get(i), code(row.subList(8, 9)).get(0));
      }
    }
    for (String header : List.of("| Mnemonic | Prints", "| Count | Prints")) {
      for (List<String> row : table("patterns.md", header)) {
        assertPrints(code(row.subList(0, 1)), "mnemonic", code(row.subList(1, 2)).get(0));
      }
    }
  }

  private static void assertPrints(List<String> patterns, String syntax, String want) {
    for (String pattern : patterns) {
      assertThat(
              DateTimePattern.compile(pattern, Options.NONE.with("syntax", syntax)).format(SAMPLE))
          .as(pattern)
          .isEqualTo(want);
    }
  }

  @Test
  void patternsThatCannotBeRightOnlyPrintAndGiveFields() throws IOException {
    for (List<String> row : table("patterns.md", "| Pattern | Fault")) {
      for (String text : code(row.subList(0, 1))) {
        DateTimePattern pattern = DateTimePattern.compile(text);
        assertThatThrownBy(pattern::newParser, "%s", text).isInstanceOf(PatternException.class);
        assertThat(pattern.tryParse(pattern.format(SAMPLE.withMonth(6)), Target.FIELDS).isValid())
            .as(text)
            .isTrue();
      }
    }
  }

  @Test
  void everyErrorCodeIsListed() throws IOException {
    assertThat(table("errors.md", "| Code |").stream().map(row -> code(row).get(0)))
        .containsExactlyElementsOf(Stream.of(ErrorCode.values()).map(Enum::name).toList());
  }
}
