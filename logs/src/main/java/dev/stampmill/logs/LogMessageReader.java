package dev.stampmill.logs;

import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.detect.Choice;
import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.detect.Detector;
import dev.stampmill.logs.internal.detect.RecordSample;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.parse.TimeReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one row of each message of a queue, however many lines it has. One thread uses it. */
public final class LogMessageReader {
  private static final int MOST_KINDS = 64;

  /** The reader of one kind of message. */
  private record Kind(TimeReader time, LineRow row) {}

  private final LogConfig config;
  private final MessageDecoder decoder;
  private final Detector detector;
  private final boolean takesReference;
  private final Map<Choice, Kind> kinds = new HashMap<>();

  /** Null if each message is read by its own fields. */
  private @Nullable Kind ofAll;

  /**
   * Makes a reader that has no sample. Where messages have fields, each is read by {@code
   * time_field} or else a field with a conventional name, and by the pattern or else {@code
   * {auto}}.
   *
   * @throws dev.stampmill.PatternException for a config that {@link LogConfig#requireForMessages()}
   *     refuses
   */
  public LogMessageReader(LogConfig config) {
    this(config, null);
    config.requireForMessages();
  }

  /** Makes a reader that reads every message as {@link LogPlan#ofMessages} decided. */
  public LogMessageReader(LogPlan plan) {
    this(plan.config(), plan.decisions());
  }

  private LogMessageReader(LogConfig config, @Nullable Decisions decisions) {
    this.config = config;
    detector = config.newDetector();
    decoder = new MessageDecoder(config);
    takesReference = config.options().get("reference_time").isEmpty();
    ofAll = decisions == null ? null : newKind(decisions);
  }

  private Kind newKind(Decisions decisions) {
    TimeReader time = config.newTimeReader(decisions);
    LineRow row = new LineRow(time);
    row.announce(new Description(decisions, config, LogPlan.MESSAGE_TIME).notes());
    return new Kind(time, row);
  }

  /**
   * Returns the message's row, which is valid until the next call, or null if it is blank.
   *
   * @param timestampMillis the message's own time, as the reference; if negative, the clock's
   */
  public @Nullable LogRow read(
      byte @Nullable [] message, String source, long offset, long timestampMillis) {
    LineDecoder line = message == null ? null : decoder.decode(message);
    if (line == null || line.isBlank()) {
      return null;
    }
    Kind kind = ofAll == null ? kindOf(line) : ofAll;
    if (takesReference) {
      kind.time()
          .referTo((timestampMillis < 0 ? System.currentTimeMillis() : timestampMillis) / 1000);
    }
    kind.time().read(line, Long.MAX_VALUE, true);
    kind.row().set(line, source, offset, 1);
    return kind.row();
  }

  private Kind kindOf(LineDecoder message) {
    RecordSample.Entry entry = RecordSample.Entry.of(message, 0, 0);
    Choice choice = detector.chooseAlone(entry);
    if (kinds.size() >= MOST_KINDS && !kinds.containsKey(choice)) {
      kinds.clear();
    }
    Kind kind =
        kinds.computeIfAbsent(
            choice, key -> newKind(detector.tryOut(choice, List.of(entry)).withoutOrder()));
    ofAll = config.takesAsText() ? kind : null;
    return kind;
  }
}
