package dev.stampmill.logs;

import dev.stampmill.Options;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.lines.LineSplitter;
import dev.stampmill.logs.internal.order.Timeline;
import dev.stampmill.logs.internal.parse.TimeReader;
import dev.stampmill.logs.internal.records.RecordReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the records of one log through the stages, and joins those of a multi-line event. */
final class RowReader {

  private final LogText text;
  private final RecordReader records;
  private final TimeReader time;
  private final Timeline timeline;
  private final LineRow row;
  private final @Nullable JoinedRow joined;
  private final long end;
  private final boolean followsClock;

  private boolean readAhead;
  private boolean finished;
  private boolean heldBack;

  // As they were after the last row that was given out.
  private long position;
  private long previousSecond;
  private long cyclePosition;

  /** Reads the rows that start before {@code end}, from the line at which the splitter stands. */
  RowReader(
      LogConfig config,
      Decisions decisions,
      LogText text,
      LineSplitter lines,
      long end,
      boolean growing) {
    this.text = text;
    this.end = end;
    Options options = config.options();
    position = lines.position();
    records = new RecordReader(lines, decisions.layout().newFraming(), growing);
    time = config.newTimeReader(decisions);
    long reference = text.referenceSecond(options);
    time.referTo(reference);
    Lookaround neighbours = new Lookaround(config, decisions, text, records, time, position);
    timeline = new Timeline(decisions.order(), options, time, neighbours, reference);
    row = new LineRow(time);
    joined = config.multiline() ? new JoinedRow(lines.encoding()) : null;
    followsClock = text.modifiedMillis() <= 0 && reference != TimeReader.NONE;
    commit(position);
  }

  /** Has the next row carry some notes on the log. */
  void announce(List<String> notes) {
    row.announce(notes);
  }

  /** Takes what an earlier reader's {@link #memory} returned; none if this one starts midway. */
  void recall(List<String> memory) {
    if (memory.isEmpty()) {
      timeline.restore(Timeline.UNKNOWN, TimeReader.NONE);
    } else {
      timeline.restore(Long.parseLong(memory.get(0)), Long.parseLong(memory.get(1)));
      time.recall(memory.subList(2, memory.size()));
    }
    commit(position);
  }

  /** Returns what a reader that goes on from {@link #position} must know. */
  List<String> memory() {
    return Stream.concat(
            Stream.of(previousSecond, cyclePosition).map(String::valueOf), time.headers().stream())
        .toList();
  }

  /** Passes the lines that belong to a multi-line event which started before this reader did. */
  void skipRestOfEvent() {
    while (joined != null && !readAhead && !finished) {
      finished = position >= end || !readRecord() || records.offset() >= end;
      readAhead = !finished && time.startsRow();
    }
  }

  /** Reads the rows that start before an offset, only to know them. */
  void skipTo(long offset) throws IOException {
    while (hasRowBefore(Math.min(offset, end))) {
      take();
    }
  }

  /** Returns the next row, which is valid until the next call, or null at the end. */
  @Nullable LogRow next() throws IOException {
    return hasRowBefore(end) ? take() : null;
  }

  private boolean hasRowBefore(long offset) {
    // What follows the range is another reader's to wait for, or to fail on.
    finished = finished || !(readAhead || (position < end && readRecord()));
    readAhead = !finished;
    return readAhead && records.offset() < offset;
  }

  private @Nullable LogRow take() throws IOException {
    readAhead = false;
    timeline.place();
    row.set(records.text(), text.source(), records.offset(), records.lines());
    // Lines before a log's first timestamp have nothing to join, and are rows of their own.
    if (joined == null || !time.startsRow()) {
      commit(records.end());
      return row;
    }
    joined.start(row, records.text());
    long eventEnd = records.end();
    while (!readAhead && readRecord()) {
      readAhead = time.startsRow();
      if (!readAhead) {
        joined.append(records.text(), records.lines());
        eventEnd = records.end();
      }
    }
    finished = !readAhead;
    heldBack = finished && records.isGrowing();
    if (heldBack) {
      return null;
    }
    commit(eventEnd);
    return joined.finish();
  }

  private boolean readRecord() {
    if (!records.next()) {
      return false;
    }
    if (followsClock) {
      time.referTo(System.currentTimeMillis() / 1000);
    }
    time.read(records.text(), records.offset(), records.isClosed());
    return true;
  }

  private void commit(long offset) {
    position = offset;
    previousSecond = timeline.previousSecond();
    cyclePosition = timeline.position();
  }

  /** Returns the offset after the last row. */
  long position() {
    return position;
  }

  long previousSecond() {
    return previousSecond;
  }

  boolean heldBack() {
    return heldBack || records.heldBack();
  }

  /** Returns the failure that ended the rows, if one did. */
  @Nullable IOException failure() {
    return records.failure();
  }

  /** Returns the dead letter for a failure, with what was read of the last record. */
  LogRow unreadable(String reason) {
    return new UnreadableRow(text.source(), records.offset(), records.text(), reason);
  }
}
