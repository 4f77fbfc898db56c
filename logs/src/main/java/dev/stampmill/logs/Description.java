package dev.stampmill.logs;

import dev.stampmill.ParseError;
import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.order.Cycle;
import dev.stampmill.logs.internal.order.Order;
import dev.stampmill.support.Quoting;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Puts what was decided about a log into words. */
record Description(Decisions decisions, LogConfig config, String referenceName) {
  /** Returns the notes for a summary, without the log's name. */
  List<String> notes() {
    ParseError refusal = decisions.reading().refusal();
    if (refusal != null) {
      return List.of("warning: " + refusal.message());
    }
    List<String> notes = new ArrayList<>(List.of(toString()));
    if (!decisions.evidence().timed()) {
      notes.add(
          "warning: the timestamps are dates with no time of day, so each event is at midnight");
    }
    boolean inOptionZone = zone().equals(config.options().zone().getId());
    if (decisions.layout().format().equals("w3c")
        && inOptionZone
        && !config.options().zone().normalized().equals(ZoneOffset.UTC)) {
      notes.add("warning: W3C logs are usually in UTC, but this one is read in " + zone());
    }
    return notes;
  }

  /** Returns the source of the zone. */
  String zone() {
    TimeLocation layout = decisions.layout();
    if (decisions.evidence().zoned()) {
      return "from the timestamps";
    }
    if (!layout.zoneField().isEmpty()) {
      return layout.isText()
          ? "from a column of each line"
          : "from the field " + Quoting.quote(layout.zoneField());
    }
    String header = decisions.reading().zone();
    return header.isEmpty()
        ? config.options().zone().getId()
        : Quoting.escape(header) + ", from the header";
  }

  /** Returns the source of the year. */
  String year() {
    Order order = decisions.order();
    if (order.cycle() == Cycle.NONE) {
      return "from the timestamps";
    }
    String anchor =
        config.options().get("reference_time").isPresent() ? "reference_time" : referenceName;
    if (order.cycle() == Cycle.YEAR && config.options().get("year").isPresent()) {
      anchor = "the option year";
    } else if (!order.header().isEmpty()) {
      anchor = "the header";
    } else if (decisions.layout().format().equals("w3c")) {
      anchor = "#Date, or else " + anchor + ",";
    }
    return "from " + anchor + (order.turns() ? " and the order of the rows" : "");
  }

  /** What differs among logs of one kind comes last, in brackets, where a summary drops it. */
  @Override
  public String toString() {
    TimeLocation layout = decisions.layout();
    ParseError refusal = decisions.reading().refusal();
    if (refusal != null) {
      return layout.format() + ". " + refusal.message();
    }
    List<String> parts = new ArrayList<>(List.of(layout.format()));
    if (!layout.isText()) {
      parts.add("field " + Quoting.quote(String.join(",", layout.fields())));
    }
    String inferred = decisions.reading().pattern();
    parts.add(
        inferred.isEmpty()
            ? "the pattern given"
            : "inferred the pattern \"" + Quoting.escape(inferred) + "\"");
    Decisions.Evidence evidence = decisions.evidence();
    parts.add("zone " + zone());
    parts.add((decisions.order().cycle() == Cycle.DAY ? "date " : "year ") + year());
    String fit = " (fits " + evidence.events() + " of " + evidence.records() + " sampled lines)";
    return String.join(", ", parts) + (evidence.records() > 1 ? fit : "");
  }
}
