package dev.stampmill.internal.fast;

import dev.stampmill.internal.names.English;
import dev.stampmill.internal.resolve.Outcome;
import java.util.List;

/**
 * Holds a candidate layout against the general parser, before it reads any row.
 *
 * <p>Each field of the row is given each value that the layout accepts. Scanning must take the same
 * way through all those rows, and give the layout's answer. So a layout is refused if some value
 * would let an earlier alternative or an optional part read further, or a step read less.
 */
final class LayoutVerifier {
  private final Definition definition;
  private final Shortcut candidate;
  private final Outcome outcome = new Outcome();

  LayoutVerifier(Definition definition, Shortcut candidate) {
    this.definition = definition;
    this.candidate = candidate;
  }

  boolean accepts(byte[] row, List<Variation> variations) {
    if (!definition.parse(row, 0, row.length) || !definition.trace().allowsLayout()) {
      return false;
    }
    long[] trace = definition.trace().snapshot();
    for (Variation variation : variations) {
      byte[] varied = row.clone();
      for (String text : variation.texts()) {
        Variation.write(text, varied, variation.start());
        if (!agrees(varied, trace) || !agreesOnItsWeekday(varied, trace)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean agrees(byte[] row, long[] trace) {
    boolean valid = definition.parse(row, 0, row.length);
    Outcome wanted = definition.outcome();
    return definition.trace().isSameAs(trace)
        && (!candidate.parse(row, 0, outcome)
            || (valid
                && definition.trace().allowsLayout()
                && outcome.second == wanted.second
                && outcome.nano == wanted.nano));
  }

  /** Another date has another weekday, without which the layout gives no answer to compare. */
  private boolean agreesOnItsWeekday(byte[] row, long[] trace) {
    Layout.Place weekday = candidate.kernel().layout.date().weekdayName();
    if (!weekday.exists() || candidate.parse(row, 0, outcome)) {
      return true;
    }
    byte[] corrected = row.clone();
    for (String name : English.SHORT_WEEKDAYS) {
      Variation.write(name, corrected, weekday.word().at() + weekday.shift() / Byte.SIZE);
      if (candidate.parse(corrected, 0, outcome)) {
        return agrees(corrected, trace);
      }
    }
    return true;
  }
}
