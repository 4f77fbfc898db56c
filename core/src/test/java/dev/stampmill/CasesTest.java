package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every file in {@code src/test/resources/cases}. */
class CasesTest {
  /** Reads {@code text} or prints {@code instant}. A null {@code want} stands for a bad text. */
  record Case(
      String kind,
      String text,
      String instant,
      String pattern,
      Map<String, String> options,
      String want,
      String source) {
    String answer() {
      DateTimePattern compiled =
          DateTimePattern.compile(pattern, options == null ? Options.NONE : Options.of(options));
      if (text == null) {
        return compiled.format(Instant.parse(instant));
      }
      ParseResult result = compiled.tryParse(text);
      return result.isValid() ? result.instant().toString() : null;
    }
  }

  @TestFactory
  List<DynamicTest> everyCaseHasItsAnswer() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      return files
          .sorted()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)))
          .toList();
    }
  }

  private static void check(Path file) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> lines = Files.readAllLines(file);
    List<String> wrong = new ArrayList<>();
    for (String line : lines) {
      Case each = json.readValue(line, Case.class);
      try {
        String answer = each.answer();
        if (!Objects.equals(answer, each.want())) {
          wrong.add("\n" + line + " gave " + answer);
        }
      } catch (PatternException e) {
        wrong.add("\n" + line + " threw " + e);
      }
    }
    assertThat(lines).isNotEmpty();
    assertThat(wrong).isEmpty();
  }
}
