package dev.stampmill.logs.internal.detect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParsedFields;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.locate.Finding;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.order.Cycle;
import dev.stampmill.logs.internal.order.Order;
import dev.stampmill.logs.internal.parse.TimeReader;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a sample as a choice says, to learn what its timestamps leave out, and their order. */
final class SampleRun {
  private static final int MOST_MISFITS = 5;

  private final Choice choice;
  private final @Nullable DateTimePattern pattern;
  private final Options options;
  private final TimeReader time;

  private final List<String> misfits = new ArrayList<>();
  private final LongStream.Builder instants = LongStream.builder();
  private final LongStream.Builder phases = LongStream.builder();
  private Cycle cycle = Cycle.NONE;
  private long firstRowStart = Long.MAX_VALUE;
  private int records;
  private int events;
  private boolean zoned = true;
  private boolean timed;
  private boolean otherDates;

  SampleRun(Choice choice, @Nullable DateTimePattern chosen, Options options) {
    this.choice = choice;
    this.options = options;
    pattern =
        chosen == null
            ? null
            : TimeValues.recompile(chosen, TimeValues.forSamples(chosen.options()));
    time = new TimeReader(choice.layout(), choice.reading(), pattern, options);
    time.referTo(TimeValues.ANY_REFERENCE);
  }

  void add(RecordSample.Entry entry) {
    time.read(LineDecoder.of(entry.text().getBytes(UTF_8)), entry.offset(), true);
    if (time.startsRow()) {
      firstRowStart = Math.min(firstRowStart, entry.offset());
    }
    if (time.errorCode() == null) {
      addEvent(time.parser().fields());
    } else if (time.errorCode() != ErrorCode.HEADER) {
      records++;
      otherDates |= time.finding() == Finding.NO_RECORD;
      if (misfits.size() < MOST_MISFITS) {
        misfits.add(entry.text());
      }
    }
  }

  private void addEvent(ParsedFields fields) {
    events++;
    zoned &= TimeReader.hasOwnZone(fields);
    // A count of days, such as a spreadsheet's, has no fields and may have a fraction.
    boolean isCount =
        fields.year() == null && fields.yearTwoDigit() == null && fields.day() == null;
    timed |= isCount || TimeValues.hasTime(fields);
    if (cycle == Cycle.NONE) {
      cycle = cycleOf(fields);
    }
    // Only the first records are consecutive.
    if (++records <= RecordSample.FIRST_RECORDS) {
      instants.add(time.epochSecond());
      long phase = cycle == Cycle.NONE ? TimeReader.NONE : cycle.phaseOf(time);
      if (phase != TimeReader.NONE) {
        phases.add(phase);
      }
    }
  }

  private Cycle cycleOf(ParsedFields fields) {
    boolean hasYear =
        Stream.of(fields.year(), fields.yearTwoDigit(), fields.weekYear(), fields.epochSecond())
            .anyMatch(Objects::nonNull);
    if (hasYear || !options.get("calendar").orElse("iso").equals("iso")) {
      return Cycle.NONE;
    }
    if (fields.month() != null) {
      return Cycle.YEAR;
    }
    boolean hasDay =
        Stream.of(fields.day(), fields.dayOfYear(), fields.dayOfWeek(), fields.week())
            .anyMatch(Objects::nonNull);
    return hasDay ? Cycle.NONE : Cycle.DAY;
  }

  Decisions decisions() {
    if (events == 0 && pattern != null) {
      // What the pattern prints shows what it leaves out.
      DateTimeParser printed = pattern.newParser(Target.FIELDS);
      cycle = printed.parse(print(pattern)) ? cycleOf(printed.fields()) : Cycle.NONE;
    }
    Order order =
        Order.of(
            cycle,
            (cycle == Cycle.NONE ? instants : phases).build().toArray(),
            choice.dateHeader());
    boolean allZoned = zoned && events > 0;
    TimeLocation layout = allZoned ? choice.layout().withoutZoneField() : choice.layout();
    Decisions.Evidence evidence =
        new Decisions.Evidence(
            records, events, allZoned, timed || events == 0, otherDates, List.copyOf(misfits));
    return new Decisions(layout, choice.reading(), order, firstRowStart, evidence);
  }

  private static String print(DateTimePattern pattern) {
    try {
      return pattern.format(Instant.ofEpochSecond(TimeValues.ANY_REFERENCE));
    } catch (PatternException | DateTimeException onlyReads) {
      return "";
    }
  }
}
