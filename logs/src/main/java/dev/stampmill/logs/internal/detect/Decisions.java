package dev.stampmill.logs.internal.detect;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.order.Cycle;
import dev.stampmill.logs.internal.order.Order;
import dev.stampmill.logs.internal.parse.Reading;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is decided about one log.
 *
 * @param firstRowStart the offset of the first record that starts a multi-line row, or {@link
 *     Long#MAX_VALUE} if the sample has none
 */
public record Decisions(
    TimeLocation layout, Reading reading, Order order, long firstRowStart, Evidence evidence)
    implements Serializable {
  /**
   * What the sample showed when it was read as decided. It is only reported.
   *
   * @param records how many records it has, without headers
   * @param events how many of them have a time
   * @param zoned whether the timestamps have a zone of their own
   * @param timed whether they have a time of day
   * @param otherDates whether a line has a date that is not its own
   * @param misfits a few records with no time
   */
  public record Evidence(
      int records,
      int events,
      boolean zoned,
      boolean timed,
      boolean otherDates,
      List<String> misfits)
      implements Serializable {}

  /** For a log that could not be sampled. */
  public static final Decisions NONE =
      new Decisions(
          TimeLocation.PLAIN,
          Reading.noPattern(),
          Order.NONE,
          0,
          new Evidence(0, 0, false, true, false, List.of()));

  /** Returns the decisions for records that are each placed by themselves. */
  public Decisions withoutOrder() {
    return new Decisions(layout, reading, new Order(order.cycle(), 0, ""), firstRowStart, evidence);
  }

  /** Returns whether a reader that starts midway gives the rows of one that starts at the top. */
  public boolean canStartMidway(boolean multiline) {
    return layout.linesStandAlone(multiline) && !order.turns();
  }

  /** Adds the decisions to a list of texts. Stored state holds them, so new ones come last. */
  public void writeTo(List<String> texts) {
    ParseError refusal = reading.refusal();
    Stream.of(
            layout.format(),
            layout.dialect(),
            Texts.join(layout.fields()),
            layout.zoneField(),
            layout.finder(),
            Texts.join(layout.places().stream().map(String::valueOf).toList()),
            layout.headerEnd(),
            reading.pattern(),
            reading.whole(),
            reading.zone(),
            refusal == null ? "" : refusal.code().name(),
            refusal == null ? "" : refusal.message(),
            order.cycle().name(),
            order.direction(),
            order.header(),
            firstRowStart,
            evidence.records(),
            evidence.events(),
            evidence.zoned(),
            evidence.timed(),
            evidence.otherDates())
        .forEach(value -> texts.add(String.valueOf(value)));
  }

  /** Takes back what {@link #writeTo} added. */
  public static Decisions readFrom(Iterator<String> texts) {
    TimeLocation layout =
        new TimeLocation(
            texts.next(),
            texts.next(),
            Texts.split(texts.next()),
            texts.next(),
            texts.next(),
            Texts.split(texts.next()).stream().map(Integer::valueOf).toList(),
            Long.parseLong(texts.next()));
    Reading reading =
        new Reading(
            texts.next(),
            Boolean.parseBoolean(texts.next()),
            texts.next(),
            refusal(texts.next(), texts.next()));
    Order order =
        new Order(Cycle.valueOf(texts.next()), Integer.parseInt(texts.next()), texts.next());
    long firstRowStart = Long.parseLong(texts.next());
    Evidence evidence =
        new Evidence(
            Integer.parseInt(texts.next()),
            Integer.parseInt(texts.next()),
            Boolean.parseBoolean(texts.next()),
            Boolean.parseBoolean(texts.next()),
            Boolean.parseBoolean(texts.next()),
            List.of());
    return new Decisions(layout, reading, order, firstRowStart, evidence);
  }

  private static @Nullable ParseError refusal(String code, String message) {
    return code.isEmpty() ? null : new ParseError(ErrorCode.valueOf(code), 1, message);
  }
}
