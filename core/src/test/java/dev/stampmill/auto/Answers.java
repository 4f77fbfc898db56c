package dev.stampmill.auto;

import dev.stampmill.DateTimePattern;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.ParseResult;
import dev.stampmill.PatternInference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Answers as text, for tables of cases. */
final class Answers {
  private Answers() {}

  /** Returns the instant or the error's code. */
  static String auto(String text, Options options) {
    ParseResult result = DateTimePattern.compile("{auto}", options).tryParse(text);
    return result.isValid() ? result.instant().toString() : result.error().code().name();
  }

  static InferredPattern ofValues(String options, List<String> values) {
    return infer(PatternInference.ofValues(Options.parse(options)), values);
  }

  static InferredPattern ofLines(List<String> lines) {
    return infer(PatternInference.ofLines(Options.NONE), lines);
  }

  private static InferredPattern infer(PatternInference inference, List<String> rows) {
    rows.forEach(inference::add);
    return inference.result();
  }

  static List<String> lines(String path) {
    try {
      return Files.readAllLines(Path.of(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
