package dev.stampmill.logs.internal.order;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.locate.Finding;
import dev.stampmill.logs.internal.parse.TimeReader;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Places each row of a log by the rows before it. It belongs to one reader. */
public final class Timeline {
  /** The time of the event before, in a reader that started midway and has seen none yet. */
  public static final long UNKNOWN = Long.MAX_VALUE;

  private static final long NONE = TimeReader.NONE;
  private static final long HALF_DAY = Cycle.DAY_SECONDS / 2;

  /** How far after its reference a time of day may lie. */
  private static final long GRACE = 3600;

  private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

  private final Order order;
  private final Options options;
  private final TimeReader time;
  private final RestOfLog neighbours;
  private final Walk walk;
  private final boolean settlesOverlaps;
  private final long reference;

  private long previousSecond = NONE;
  private @Nullable ZoneId zone;
  private int zoneOffset;

  /** Takes the reader of the log's records, whose current record {@link #place} corrects. */
  public Timeline(
      Order order, Options options, TimeReader time, RestOfLog neighbours, long reference) {
    this.order = order;
    this.options = options;
    this.time = time;
    this.neighbours = neighbours;
    this.reference = reference;
    walk = new Walk(order, neighbours::phasesAhead);
    settlesOverlaps = order.direction() != 0 && options.get("dst_overlap").isEmpty();
    if (settlesOverlaps && order.direction() < 0) {
      time.preferLaterOffset(true);
    }
    if (!order.header().isEmpty()
        && (order.cycle() == Cycle.DAY || options.get("year").isEmpty())) {
      takeDateFrom(order.header());
    }
  }

  /** Has the current record read again, if the order shows that its time is another. */
  public void place() throws IOException {
    if (order.turns()) {
      turn();
    }
    if (settlesOverlaps && time.errorCode() == null) {
      long second = time.epochSecond();
      if (previousSecond == UNKNOWN || isStepBack(second)) {
        second = settleOverlap(second);
      }
      previousSecond = second;
    }
  }

  private void turn() throws IOException {
    if (time.finding() == Finding.DATE_HEADER) {
      takeDateFrom(time.timeText());
      return;
    }
    long phase = order.cycle().phaseOf(time);
    if (phase != NONE && walk.position() == NONE) {
      walk.moveTo(firstPosition(phase));
    }
    if (phase == NONE || walk.position() == NONE) {
      // The wording of an error must not depend on the year that an earlier row left behind.
      time.readInYear(yearAt(walk.position()));
    } else if (order.cycle() == Cycle.YEAR) {
      time.readInYear(yearAt(walk.step(phase)));
    } else {
      readNear(walk.step(phase));
    }
  }

  private int yearAt(long position) {
    return position == NONE || order.cycle() != Cycle.YEAR
        ? TimeReader.NO_YEAR
        : (int) Math.max(0, Math.min(9999, Math.floorDiv(position, Cycle.YEAR.length)));
  }

  private long firstPosition(long phase) throws IOException {
    Optional<String> year = options.get("year");
    if (order.cycle() == Cycle.YEAR && year.isPresent()) {
      return Integer.parseInt(year.get()) * Cycle.YEAR.length + phase;
    }
    long surveyed = order.direction() > 0 ? neighbours.firstPosition() : NONE;
    return surveyed == NONE ? walk.positionBy(reference, time) : surveyed;
  }

  /** Gives a time of day the date that brings it within half a day of a wall clock. */
  private void readNear(long wallSecond) {
    if (!time.zone().equals(zone)) {
      zone = time.zone();
      zoneOffset = zone.getRules().getOffset(Instant.ofEpochSecond(wallSecond)).getTotalSeconds();
    }
    long expected = wallSecond - zoneOffset;
    if (time.errorCode() != null || Math.abs(time.epochSecond() - expected) > GRACE) {
      time.readWithReference(expected + HALF_DAY - GRACE);
    }
  }

  private void takeDateFrom(String header) {
    Options plain = Options.NONE.with("match", "anywhere").with("ignore_rest", "true");
    for (String key : List.of("date_order", "locale", "pivot_year")) {
      String value = options.get(key).orElse(null);
      plain = value == null ? plain : plain.with(key, value);
    }
    DateTimeParser parser =
        DateTimePattern.compile("{auto}", plain).newParser(Target.LOCAL_DATE_TIME);
    if (parser.parse(header)) {
      // A date alone says that the rows start on that day, however late in it.
      boolean dateAlone = order.cycle() == Cycle.DAY && !CLOCK.matcher(header).find();
      long start =
          order.direction() > 0 ? Cycle.DAY.slack : Cycle.DAY_SECONDS - Cycle.DAY.slack - 1;
      walk.moveTo(order.cycle().positionOf(parser.epochSecond() + (dateAlone ? start : 0)));
    }
  }

  private boolean isStepBack(long second) {
    return previousSecond != NONE && order.direction() * (previousSecond - second) > Order.LATENESS;
  }

  /** Takes the other offset, if the wall clock has one and it undoes a step back. */
  private long settleOverlap(long second) throws IOException {
    time.readWithOtherOffset();
    long other = time.errorCode() == null ? time.epochSecond() : second;
    if (other != second && previousSecond == UNKNOWN) {
      previousSecond = neighbours.secondBefore();
    }
    if (other != second && isStepBack(second) && !isStepBack(other)) {
      return other;
    }
    time.readWithOtherOffset();
    return second;
  }

  /** Returns the time of the last event, {@link TimeReader#NONE} or {@link #UNKNOWN}. */
  public long previousSecond() {
    return previousSecond;
  }

  /** Returns the position in the cycle, or {@link TimeReader#NONE}. */
  public long position() {
    return walk.position();
  }

  /** Goes on from what another timeline had. */
  public void restore(long earlierSecond, long earlierPosition) {
    previousSecond = earlierSecond;
    if (earlierPosition != NONE) {
      walk.moveTo(earlierPosition);
    }
  }
}
