package dev.stampmill.logs;

import dev.stampmill.DateTimePattern;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/** How one file is read, decided from a sample of it. */
public final class LogPlan implements Serializable {
  private static final long serialVersionUID = 1L;

  private final LogConfig config;
  private final FilePattern pattern;
  private final boolean compressed;

  private LogPlan(LogConfig config, FilePattern pattern, boolean compressed) {
    this.config = config;
    this.pattern = pattern;
    this.compressed = compressed;
  }

  /** Samples a file that is complete. */
  public static LogPlan detect(LogConfig config, LogFile file) throws LogReadException {
    try {
      FileHead head = FileHead.read(file.opener().open(0), LogConfig.encodingOf(config.options()));
      head.content().close();
      return new LogPlan(config, config.patternFor(file), head.gzip());
    } catch (IOException e) {
      throw LogReadException.of(file.source(), e);
    }
  }

  /** Samples a file that may grow, and returns nothing while it is too short to tell. */
  public static Optional<LogPlan> detectGrowing(LogConfig config, LogFile file)
      throws LogReadException {
    return Optional.of(detect(config, file)).filter(plan -> plan.pattern.pattern() != null);
  }

  /** Returns the plan that {@link #encode()} wrote. */
  public static LogPlan decode(LogConfig config, String text) {
    DateTimePattern pattern = DateTimePattern.compile(text.substring(1), config.options());
    return new LogPlan(config, FilePattern.given(pattern), text.startsWith("z"));
  }

  /** Returns the decisions as text, without the config. */
  public String encode() {
    return (compressed ? "z" : "p")
        + (pattern.pattern() == null ? "{auto}" : pattern.pattern().pattern());
  }

  /** Returns whether ranges of the file can be read side by side. */
  public boolean canSplit() {
    return !compressed;
  }

  /** Returns whether the file was compressed, or an archive, when it was sampled. */
  public boolean isCompressed() {
    return compressed;
  }

  /** Says what was decided. */
  public String description() {
    return Objects.requireNonNullElse(pattern.note(), "text");
  }

  LogConfig config() {
    return config;
  }

  FilePattern pattern() {
    return pattern;
  }
}
