package dev.stampmill.logs;

import dev.stampmill.ErrorCode;
import dev.stampmill.InferredPattern;
import dev.stampmill.ParseError;
import dev.stampmill.logs.internal.codec.Unpacked;
import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.detect.FileSample;
import dev.stampmill.logs.internal.detect.RecordSample;
import dev.stampmill.logs.internal.detect.Texts;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.TextHead;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * How one file is read: its format, where its records have their time, the pattern, and what the
 * order of its rows is used for. It is decided once, from a sample, and is immutable.
 */
public final class LogPlan implements Serializable {
  static final String MESSAGE_TIME = "each record's own time";

  private static final long serialVersionUID = 1L;
  private static final String VERSION = "1";

  /** A log with so many records and no timestamp is not waited for any longer. */
  private static final int ENOUGH_RECORDS = 100;

  private final LogConfig config;
  private final Decisions decisions;
  private final boolean compressed;
  private final String referenceName;

  /** Why the file could not be sampled, or empty. */
  private final String failure;

  /** Whether every try fails in the same way, so that only the range at 0 need report it. */
  private final boolean notText;

  private LogPlan(
      LogConfig config,
      Decisions decisions,
      boolean compressed,
      String referenceName,
      String failure,
      boolean notText) {
    this.config = config;
    this.decisions = decisions;
    this.compressed = compressed;
    this.referenceName = referenceName;
    this.failure = failure;
    this.notText = notText;
  }

  /**
   * Samples a file that is complete. Of an archive it describes the first file; each gets its own
   * plan when it is read.
   *
   * @throws LogReadException if the file cannot be read, unless {@code unreadable} is {@code
   *     dead_letter}: then the plan's reader gives the dead letter
   */
  public static LogPlan detect(LogConfig config, LogFile file) throws LogReadException {
    try {
      return sample(config, file, false).orElseThrow();
    } catch (IOException e) {
      if (!config.makesDeadLetterOf(e)) {
        throw LogReadException.of(file.source(), e);
      }
      return new LogPlan(config, Decisions.NONE, false, "", LogReadException.reasonOf(e), false);
    }
  }

  /** Samples a file that may grow, and returns nothing while it is too short to tell. */
  public static Optional<LogPlan> detectGrowing(LogConfig config, LogFile file)
      throws LogReadException {
    try {
      return sample(config, file, true);
    } catch (IOException e) {
      throw LogReadException.of(file.source(), e);
    }
  }

  private static Optional<LogPlan> sample(LogConfig config, LogFile file, boolean growing)
      throws IOException {
    boolean compressed;
    try (Unpacked unpacked = Unpacked.open(file.source(), file.opener().open(0))) {
      compressed = unpacked.codec() != null;
    }
    LogText text =
        new LogText(
            file.source(),
            file.modifiedMillis(),
            LogText.contentOf(file, 0),
            compressed ? LogText.Access.PACKED : LogText.Access.PLAIN);
    try {
      return decide(config, text, growing)
          .map(
              decided -> new LogPlan(config, decided, compressed, text.referenceName(), "", false));
    } catch (IOException e) {
      boolean isLasting = compressed || e instanceof TextHead.NotTextException;
      if (!isLasting || !(growing || config.makesDeadLetterOf(e))) {
        throw e;
      }

      return Optional.of(
          new LogPlan(config, Decisions.NONE, compressed, "", LogReadException.reasonOf(e), true));
    }
  }

  /** Decides for one log, unless it is growing and too short to tell. */
  static Optional<Decisions> decide(LogConfig config, LogText text, boolean growing)
      throws IOException {
    RecordSample sample =
        new FileSample(
            text.content(),
            LogConfig.encodingOf(config.options()),
            growing,
            text.access() != LogText.Access.PLAIN);
    Decisions decided = config.newDetector().decide(sample);
    if (!growing
        || (config.hasPattern() && config.takesAsText())
        || decided.evidence().records() >= ENOUGH_RECORDS) {
      return Optional.of(decided);
    }
    ParseError refusal = decided.reading().refusal();
    boolean found =
        refusal == null ? decided.evidence().records() > 0 : refusal.code() == ErrorCode.AMBIGUOUS;
    // The #Date of a header that is still being written is no event.
    boolean onlyComments =
        sample.read(null, 0).stream().allMatch(line -> line.text().matches("#[\\w-]+[:\\s].*"));
    return Optional.of(decided).filter(unused -> found && !onlyComments);
  }

  /**
   * Decides how the messages of a queue are read, from some of them.
   *
   * @throws dev.stampmill.PatternException under {@code multiline}, as a message is always one row
   */
  public static LogPlan ofMessages(LogConfig config, List<byte[]> messages) {
    config.requireOneRowEach();
    MessageDecoder decoder = new MessageDecoder(config);
    List<RecordSample.Entry> entries = new ArrayList<>();
    for (byte[] message : messages) {
      LineDecoder text = decoder.decode(message);
      if (!text.isBlank()) {
        entries.add(RecordSample.Entry.of(text, entries.size(), entries.size() + 1L));
      }
    }
    try {
      Decisions decided = config.newDetector().decide((framing, rounds) -> entries);
      return new LogPlan(config, decided.withoutOrder(), false, MESSAGE_TIME, "", false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the plan that {@link #encode()} wrote, for the config that it was detected with.
   *
   * @throws IllegalArgumentException for any other text
   */
  public static LogPlan decode(LogConfig config, String text) {
    try {
      Iterator<String> texts = Texts.split(text).iterator();
      if (texts.next().equals(VERSION)) {
        boolean compressed = Boolean.parseBoolean(texts.next());
        String referenceName = texts.next();
        String failure = texts.next();
        boolean notText = Boolean.parseBoolean(texts.next());
        return new LogPlan(
            config, Decisions.readFrom(texts), compressed, referenceName, failure, notText);
      }
    } catch (NoSuchElementException cut) {
      throw new IllegalArgumentException(
          "A stored log plan is cut short: " + Quoting.quote(text), cut);
    }
    throw new IllegalArgumentException(
        "Not a log plan that this release can read: " + Quoting.quote(text));
  }

  /**
   * Returns the decisions, without the config, as one line of ASCII that later releases can read.
   */
  public String encode() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                VERSION,
                String.valueOf(compressed),
                referenceName,
                failure,
                String.valueOf(notText)));
    decisions.writeTo(texts);
    return Texts.join(texts);
  }

  /**
   * Returns whether it pays to read ranges of the file side by side. If not, they still give the
   * right rows, but each reads the file from its start; or, if it is compressed, the first reads
   * all.
   */
  public boolean canSplit() {
    return !compressed && failure.isEmpty() && decisions.canStartMidway(config.multiline());
  }

  /**
   * Returns whether a range must read the file from its start, for a header or the rows' order. An
   * engine that has split such a file already should give all of it to the range at 0.
   */
  public boolean needsOrder() {
    return !compressed && failure.isEmpty() && !canSplit();
  }

  /** Returns whether the file was compressed, or an archive, when it was sampled. */
  public boolean isCompressed() {
    return compressed;
  }

  /** Returns the format, as {@code log_format} names it. */
  public String format() {
    return decisions.layout().format();
  }

  /** Returns the fields that hold the time, as {@code time_field} names them; none for text. */
  public List<String> timeFields() {
    return decisions.layout().isText() ? List.of() : decisions.layout().fields();
  }

  /**
   * Returns the inferred pattern, how much of the sample it reads, and records that it does not.
   */
  public InferredPattern inferred() {
    String pattern = decisions.reading().pattern();
    ParseError refusal = decisions.reading().refusal();
    Decisions.Evidence evidence = decisions.evidence();
    return new InferredPattern(
        pattern.isEmpty() ? null : pattern,
        evidence.events(),
        evidence.records(),
        refusal != null && refusal.code() == ErrorCode.AMBIGUOUS ? refusal.message() : null,
        evidence.misfits());
  }

  /** Returns why no record can get a time, and which option would help. */
  public Optional<String> problem() {
    return failure.isEmpty()
        ? Optional.ofNullable(decisions.reading().refusal()).map(ParseError::message)
        : Optional.of(failure);
  }

  /** Says what the zone is, or where it comes from. */
  public String zoneSource() {
    return words().zone();
  }

  /** Says where the year comes from, and the date if the timestamps have none. */
  public String yearSource() {
    return words().year();
  }

  /**
   * Returns whether the pattern alone, searched for in each line, gives the times of this plan. It
   * does not if the time is a field's, has parts that lie apart, or must be told from other dates.
   */
  public boolean patternSuffices() {
    TimeLocation layout = decisions.layout();
    return layout.isText()
        && layout.finder().isEmpty()
        && decisions.reading().zone().isEmpty()
        && decisions.order().header().isEmpty()
        && !decisions.evidence().otherDates();
  }

  /** Says in one line what was decided. */
  public String description() {
    return failure.isEmpty() ? words().toString() : failure;
  }

  @Override
  public String toString() {
    return description();
  }

  private Description words() {
    return new Description(decisions, config, referenceName);
  }

  LogConfig config() {
    return config;
  }

  Decisions decisions() {
    return decisions;
  }

  String failure() {
    return failure;
  }

  boolean failsEveryTime() {
    return notText;
  }
}
