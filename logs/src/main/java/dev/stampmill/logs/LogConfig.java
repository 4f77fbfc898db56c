package dev.stampmill.logs;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import java.io.IOException;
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

  /** Returns the pattern for messages, which have no file to infer one from. */
  public DateTimePattern requireForMessages() {
    if (pattern == null) {
      throw new PatternException("Messages need a pattern: it is inferred only from files");
    }
    if (multiline()) {
      throw new PatternException(
          "Option multiline joins the lines of files; a message is always one row, whole");
    }
    return pattern;
  }

  boolean multiline() {
    return options.isOn("multiline");
  }

  FilePattern patternFor(LogFile file) throws IOException {
    return pattern == null ? LogInference.choose(file, options) : FilePattern.given(pattern);
  }
}
