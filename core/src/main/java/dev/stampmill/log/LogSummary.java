package dev.stampmill.log;

import dev.stampmill.ErrorCode;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the rows of logs in bounded memory. Summaries of parts merge into that of the whole. It is
 * not thread-safe.
 */
public final class LogSummary implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Comparator<LogRecord> FIRST_IN_SOURCE =
      Comparator.comparing(LogRecord::source).thenComparingLong(LogRecord::offset);

  private long lines;
  private long events;
  private long deadLetters;
  private long invalidText;
  private long earliestSecond = Long.MAX_VALUE;
  private int earliestNano;
  private long latestSecond = Long.MIN_VALUE;
  private int latestNano;
  private TimeHistogram histogram = new TimeHistogram();
  private final EnumMap<ErrorCode, Long> byCode = new EnumMap<>(ErrorCode.class);
  private final EnumMap<ErrorCode, LogRecord> examples = new EnumMap<>(ErrorCode.class);

  private Notes notes = new Notes();

  // Only a summary that 0.1.0 stored has these, until it has been read.
  private @Nullable TreeSet<String> remarks;
  private @Nullable TreeSet<String> warnings;

  /** Makes an empty summary. */
  public LogSummary() {}

  /** Counts a row. */
  public void add(LogRow row) {
    lines += row.lines();
    if (row.rawBase64() != null) {
      invalidText++;
    }
    if (!row.notes().isEmpty()) {
      row.notes().forEach(note -> notes.add(Quoting.escape(row.source()), note));
    }
    ErrorCode code = row.errorCode();
    if (code == null) {
      events++;
      widen(row.epochSecond(), row.nano());
      histogram.add(row.epochSecond());
    } else {
      deadLetters++;
      if (byCode.merge(code, 1L, Long::sum) == 1) {
        examples.put(code, row.toRecord());
      }
    }
  }

  /** Counts all that another summary has counted. */
  public void merge(LogSummary other) {
    lines += other.lines;
    events += other.events;
    deadLetters += other.deadLetters;
    invalidText += other.invalidText;
    if (other.events > 0) {
      widen(other.earliestSecond, other.earliestNano);
      widen(other.latestSecond, other.latestNano);
      histogram.merge(other.histogram);
    }
    other.byCode.forEach((code, count) -> byCode.merge(code, count, Long::sum));
    other.examples.forEach(
        (code, example) ->
            examples.merge(code, example, (a, b) -> FIRST_IN_SOURCE.compare(a, b) <= 0 ? a : b));
    notes.merge(other.notes);
  }

  private void widen(long second, int nano) {
    if (second < earliestSecond || (second == earliestSecond && nano < earliestNano)) {
      earliestSecond = second;
      earliestNano = nano;
    }
    if (second > latestSecond || (second == latestSecond && nano > latestNano)) {
      latestSecond = second;
      latestNano = nano;
    }
  }

  /** Returns the number of lines that are not blank. */
  public long lines() {
    return lines;
  }

  /** Returns the number of events. */
  public long events() {
    return events;
  }

  /** Returns the number of dead letters. */
  public long deadLetters() {
    return deadLetters;
  }

  /** Returns the number of header lines, which are among the dead letters. */
  public long headers() {
    return byCode.getOrDefault(ErrorCode.HEADER, 0L);
  }

  /** Returns the number of dead letters that are not header lines. */
  public long faults() {
    return deadLetters - headers();
  }

  /** Returns the number of rows that are not valid text: a sign of the wrong encoding. */
  public long invalidText() {
    return invalidText;
  }

  /** Returns the number of dead letters for each code that occurred. */
  public Map<ErrorCode, Long> deadLettersByCode() {
    return Collections.unmodifiableMap(byCode);
  }

  /** Returns one dead letter for each code that occurred. */
  public Map<ErrorCode, LogRecord> examples() {
    return Collections.unmodifiableMap(examples);
  }

  /** Returns the events over time, without those that a summary stored by version 0.1.0 counted. */
  public TimeHistogram histogram() {
    return histogram;
  }

  /** Returns the time of the earliest event. */
  public Optional<Instant> earliest() {
    return events == 0
        ? Optional.empty()
        : Optional.of(Instant.ofEpochSecond(earliestSecond, earliestNano));
  }

  /** Returns the time of the latest event. */
  public Optional<Instant> latest() {
    return events == 0
        ? Optional.empty()
        : Optional.of(Instant.ofEpochSecond(latestSecond, latestNano));
  }

  /**
   * Returns the rows' distinct notes, warnings last. More than three sources with the same note
   * share a line, and at most 200 different remarks and warnings are kept.
   */
  public List<String> notes() {
    return notes.lines();
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    histogram = Objects.requireNonNullElseGet(histogram, TimeHistogram::new);
    notes = Objects.requireNonNullElseGet(notes, Notes::new);
    Stream.of(remarks, warnings)
        .filter(Objects::nonNull)
        .flatMap(TreeSet::stream)
        .forEach(note -> notes.add("", note));
    remarks = null;
    warnings = null;
  }

  @Override
  public String toString() {
    return lines + " lines, " + events + " events, " + deadLetters + " dead letters " + byCode;
  }
}
