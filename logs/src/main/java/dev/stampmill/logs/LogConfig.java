package dev.stampmill.logs;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.detect.Detector;
import dev.stampmill.logs.internal.lines.LineSplitter;
import dev.stampmill.logs.internal.lines.Rewindable;
import dev.stampmill.logs.internal.lines.TextEncoding;
import dev.stampmill.logs.internal.lines.TextHead;
import dev.stampmill.logs.internal.parse.Reading;
import dev.stampmill.logs.internal.parse.TimeReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How logs are read: checked where a job is planned, and sent to its tasks. */
public final class LogConfig implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable DateTimePattern pattern;
  private final Options options;
  private final ErrorRate errorRate;

  private LogConfig(@Nullable DateTimePattern pattern, Options options) {
    this.pattern = pattern;
    this.options = options;
    errorRate = ErrorRate.of(options);
  }

  /**
   * Returns a config in which {@code match} defaults to {@code anywhere}.
   *
   * @param patterns each one pattern or several with {@code ||} between them; if there are none,
   *     each file's pattern is inferred
   * @throws PatternException for a bad pattern or option
   */
  public static LogConfig of(List<String> patterns, Options options) {
    Options forLogs = options.withDefault("match", "anywhere");
    encodingOf(forLogs);
    if (options.get("time_field").isPresent() && Detector.takesAsText(false, options)) {
      throw new PatternException(
          "Option time_field names a field, and under log_format=text there are none");
    }
    if (patterns.isEmpty()) {
      if (options.get("syntax").isPresent() || options.syntax().isPresent()) {
        throw new PatternException("Option syntax says how a pattern is written: give the pattern");
      }
      // Refuses now the options that would be refused with each file's pattern.
      DateTimePattern.compile("{auto}", forLogs).newParserWithReference(Target.INSTANT);
      return new LogConfig(null, forLogs);
    }
    List<String> alternatives =
        patterns.stream().flatMap(text -> DateTimePattern.split(text).stream()).toList();
    DateTimePattern pattern = DateTimePattern.compile(alternatives, forLogs);
    pattern.newParserWithReference(Target.INSTANT);
    return new LogConfig(pattern, forLogs);
  }

  static TextEncoding encodingOf(Options options) {
    Charset charset = options.encoding();
    return TextEncoding.of(charset)
        .orElseThrow(
            () ->
                new PatternException(
                    "Logs in the encoding "
                        + charset.name()
                        + " cannot be read, as its line ends are not ASCII's; convert them first"));
  }

  public Options options() {
    return options;
  }

  public ErrorRate errorRate() {
    return errorRate;
  }

  /**
   * Checks that messages can be read with no sample of them.
   *
   * @throws PatternException if not
   */
  public void requireForMessages() {
    if (pattern == null
        && options.get("time_field").isEmpty()
        && (takesAsText() || options.get("log_format").isEmpty())) {
      throw new PatternException(
          "Messages need a pattern, or log_format or time_field if they have fields: only a file can be sampled");
    }
    requireOneRowEach();
  }

  void requireOneRowEach() {
    if (multiline()) {
      throw new PatternException(
          "Option multiline joins the lines of files; a message is always one row, whole");
    }
  }

  boolean multiline() {
    return options.isOn("multiline");
  }

  boolean hasPattern() {
    return pattern != null;
  }

  boolean takesAsText() {
    return Detector.takesAsText(pattern != null, options);
  }

  /** A task that is being cancelled has not met a bad file. */
  boolean makesDeadLetterOf(IOException failure) {
    return options.get("unreadable").orElse("fail").equals("dead_letter")
        && !Thread.currentThread().isInterrupted()
        && !(failure instanceof InterruptedIOException);
  }

  Detector newDetector() {
    return new Detector(pattern, options);
  }

  TimeReader newTimeReader(Decisions decisions) {
    Reading reading = decisions.reading();
    return new TimeReader(decisions.layout(), reading, reading.compile(pattern, options), options);
  }

  LineSplitter split(Rewindable content) throws IOException {
    return TextHead.split(content, encodingOf(options));
  }
}
