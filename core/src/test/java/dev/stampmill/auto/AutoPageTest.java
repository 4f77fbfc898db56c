package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the tables of the manual's page. The engines' tests run its parser. */
class AutoPageTest {
  private static List<List<String>> rowsUnder(String heading) {
    List<List<String>> rows = new ArrayList<>();
    boolean inTable = false;
    for (String line : Answers.lines("../docs/auto.md")) {
      inTable = line.startsWith(heading) || (inTable && line.startsWith("|"));
      if (inTable && line.startsWith("| `")) {
        rows.add(Stream.of(line.split("\\|", -1)).skip(1).map(AutoPageTest::withoutTicks).toList());
      }
    }
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static String withoutTicks(String cell) {
    return cell.strip().replaceAll("^`|`$", "");
  }

  @Test
  void autoGivesWhatThePageSays() {
    assertThat(rowsUnder("| Text |"))
        .allSatisfy(
            row ->
                assertThat(Answers.auto(row.get(0), Options.parse(row.get(1))))
                    .isEqualTo(row.get(2)));
  }

  @Test
  void inferenceGivesWhatThePageSays() {
    for (List<String> row : rowsUnder("| Values |")) {
      InferredPattern result = Answers.ofValues("", List.of(row.get(0).split("` `", -1)));
      if (row.get(1).matches("[%{].*")) {
        assertThat(result.pattern()).as("%s", result).isEqualTo(row.get(1));
      } else {
        assertThat(result.ambiguity()).as("%s", result).contains(row.get(1));
      }
    }
  }
}
