package dev.stampmill.logs;

import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.PatternInference;
import dev.stampmill.support.Quoting;
import java.io.IOException;

/** Infers a file's pattern from a sample that is the same for every split of it. */
public final class LogInference {
  private static final int FIRST_LINES = 1000;
  private static final int LINES_IN_ROUND = 500;
  private static final int LONGEST_STRIDE = 1024;

  private LogInference() {}

  /**
   * Samples the first lines. A busy log spends them all on one day, which may not tell the day from
   * the month, so until the answer is clear it samples on in ever longer strides.
   */
  public static InferredPattern infer(LogFile file, Options options) throws LogReadException {
    PatternInference inference = PatternInference.ofLines(options);
    try (LogLines lines = LogLines.open(file.source(), file.opener().open(0), options)) {
      boolean more = sample(lines, FIRST_LINES, 1, inference);
      InferredPattern result = inference.result();
      for (int stride = 4; more && !isClear(result) && stride <= LONGEST_STRIDE; stride *= 4) {
        more = sample(lines, LINES_IN_ROUND, stride, inference);
        result = inference.result();
      }
      return result;
    } catch (IOException e) {
      throw LogReadException.of(file.source(), e);
    }
  }

  private static boolean isClear(InferredPattern result) {
    return result.pattern() != null && result.ambiguity() == null;
  }

  /** Returns false if the file ends first. */
  private static boolean sample(LogLines lines, int count, int stride, PatternInference inference)
      throws IOException {
    for (int i = 0; i < count * stride; i++) {
      if (!lines.advanceToText()) {
        return false;
      }
      if (i % stride == 0) {
        inference.add(lines.line().toString());
      }
    }
    return true;
  }

  static FilePattern choose(LogFile file, Options options) throws LogReadException {
    InferredPattern result = infer(file, options);
    if (result.ambiguity() != null) {
      return refuse(ErrorCode.AMBIGUOUS, result.ambiguity());
    }
    String pattern = result.pattern();
    if (pattern == null) {
      return refuse(ErrorCode.NO_MATCH, "no timestamp was found in a sample; give the pattern");
    }
    return new FilePattern(
        DateTimePattern.compile(pattern, options),
        null,
        "inferred the pattern \"%s\", which fits %s of %s sampled lines"
            .formatted(Quoting.escape(pattern), result.matchedRows(), result.totalRows()));
  }

  private static FilePattern refuse(ErrorCode code, String reason) {
    ParseError error = new ParseError(code, 1, "Cannot infer the file's pattern: " + reason);
    return new FilePattern(null, error, "warning: " + reason);
  }
}
