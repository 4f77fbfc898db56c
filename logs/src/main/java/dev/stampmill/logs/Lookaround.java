package dev.stampmill.logs;

import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.lines.Bytes;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.Rewindable;
import dev.stampmill.logs.internal.order.Cycle;
import dev.stampmill.logs.internal.order.RestOfLog;
import dev.stampmill.logs.internal.order.Walk;
import dev.stampmill.logs.internal.parse.TimeReader;
import dev.stampmill.logs.internal.records.RecordReader;
import java.io.IOException;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Answers what a timeline asks about the other rows of its log, by reading them apart. */
final class Lookaround implements RestOfLog {
  private static final int ROWS_AHEAD = 50;

  private final LogConfig config;
  private final Decisions decisions;
  private final LogText text;
  private final RecordReader records;
  private final TimeReader time;
  private final long start;
  private final boolean growing;
  private @Nullable TimeReader scout;

  /** Takes the reader's records and their time, and the offset at which it started. */
  Lookaround(
      LogConfig config,
      Decisions decisions,
      LogText text,
      RecordReader records,
      TimeReader time,
      long start) {
    this.config = config;
    this.decisions = decisions;
    this.text = text;
    this.records = records;
    this.time = time;
    this.start = start;
    growing = records.isGrowing() || text.access() == LogText.Access.STREAM;
  }

  @Override
  public long[] phasesAhead() {
    return phasesAfter(records, time);
  }

  private long[] phasesAfter(RecordReader current, TimeReader reader) {
    if (scout == null) {
      scout = nominalReader();
    }
    scout.recall(reader.headers());
    RecordReader ahead = current.ahead(text.access() != LogText.Access.STREAM);
    LongStream.Builder phases = LongStream.builder();
    for (int i = 0; i < ROWS_AHEAD && ahead.next(); i++) {
      scout.read(ahead.text(), ahead.offset(), ahead.isClosed());
      phases.add(decisions.order().cycle().phaseOf(scout));
    }
    return phases.build().filter(phase -> phase != TimeReader.NONE).toArray();
  }

  private TimeReader nominalReader() {
    TimeReader reader = config.newTimeReader(decisions);
    reader.readNominally(decisions.order().cycle() == Cycle.YEAR);
    return reader;
  }

  @Override
  public long firstPosition() throws IOException {
    try (Rewindable in = new Rewindable(text.content().open())) {
      RecordReader all =
          new RecordReader(config.split(in), decisions.layout().newFraming(), growing);
      long position = survey(all);
      IOException failure = all.failure();
      if (failure != null && text.access() == LogText.Access.PLAIN) {
        throw failure;
      }
      return position;
    }
  }

  private long survey(RecordReader all) {
    TimeReader reader = nominalReader();
    Walk walk = new Walk(decisions.order(), () -> phasesAfter(all, reader));
    Bytes last = new Bytes();
    long first = TimeReader.NONE;
    while (all.next()) {
      reader.read(all.text(), all.offset(), all.isClosed());
      long phase = decisions.order().cycle().phaseOf(reader);
      if (phase != TimeReader.NONE && first == TimeReader.NONE) {
        first = phase;
        walk.moveTo(phase);
      }
      if (phase != TimeReader.NONE && walk.step(phase) == walk.position()) {
        last.cutTo(0);
        last.append(
            all.text().text(),
            all.text().textStart(),
            all.text().textStart() + all.text().textLength());
      }
    }
    if (first == TimeReader.NONE) {
      return first;
    }
    reader.read(LineDecoder.of(last.toArray()), Long.MAX_VALUE, true);
    long placed =
        reader.hasTimestamp()
            ? walk.positionBy(text.referenceSecond(config.options()), reader)
            : TimeReader.NONE;
    return placed == TimeReader.NONE ? placed : first + placed - walk.position();
  }

  @Override
  public long secondBefore() throws IOException {
    try (Rewindable in = new Rewindable(text.content().open())) {
      RowReader before = new RowReader(config, decisions, text, config.split(in), start, false);
      before.skipTo(start);
      IOException failure = before.failure();
      if (failure != null) {
        throw failure;
      }
      return before.previousSecond();
    }
  }
}
