package dev.stampmill.internal.engine;

import dev.stampmill.Match;
import dev.stampmill.Target;
import dev.stampmill.internal.fast.Candidate;
import dev.stampmill.internal.fast.LayoutReader;
import dev.stampmill.internal.fast.Variation;
import dev.stampmill.internal.names.English;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Trace;

/**
 * Holds a candidate layout against the general parser, before it reads any row.
 *
 * <p>Each field is given each value that the layout accepts. Scanning must take the same way
 * through all those rows, and give the layout's answer. So a layout is refused if some value would
 * let an earlier alternative or an optional part read further, or make a step read less.
 *
 * <p>For a match inside a line, scanners are told that the row goes on far beyond the excerpt, but
 * get an array of the excerpt alone. If they stay within the array, no other byte of any line can
 * change what they find.
 */
final class LayoutVerifier {
  private static final int FAR = 1 << 20;

  private final Outcome wanted = new Outcome();
  private final Outcome found = new Outcome();
  private final Trace trace = new Trace();
  private final Reference reference;
  private final boolean whole;

  /** A parser of its own, which leaves the row that is being read undisturbed. */
  private final GeneralParser general;

  private boolean valid;

  LayoutVerifier(CompiledPattern pattern, Target target, Reference reference) {
    this.reference = reference;
    whole = pattern.settings().match() == Match.WHOLE;
    general = new GeneralParser(pattern, target, reference, wanted);
    general.recordIn(trace);
  }

  /** Returns the parser that has read the last excerpt. */
  GeneralParser general() {
    return general;
  }

  /** Returns the value of the last excerpt. */
  Outcome outcome() {
    return wanted;
  }

  /** Reads an excerpt, and returns false if a scanner looked beyond it. */
  boolean read(byte[] bytes, Excerpt excerpt) {
    return read(bytes, excerpt, FAR);
  }

  private boolean read(byte[] bytes, Excerpt excerpt, int margin) {
    trace.clear();
    int rowStart = excerpt.startsRow() ? 0 : -margin;
    int rowEnd = bytes.length + (excerpt.endsRow() ? 0 : margin);
    try {
      valid =
          whole
              ? general.parse(bytes, rowStart, rowEnd)
              : general.parseAt(bytes, rowStart, excerpt.lead(), rowEnd);
      return true;
    } catch (IndexOutOfBoundsException e) {
      valid = false;
      return false;
    }
  }

  /** Tells whether a layout may be traced from the last excerpt. */
  boolean allowsLayout() {
    return valid && trace.allowsLayout();
  }

  /** Verifies a layout that was traced from the last excerpt. */
  boolean accepts(Candidate candidate, byte[] bytes, Excerpt excerpt) {
    long[] expected = trace.snapshot();
    if (!scansAlike(bytes, excerpt, 0, expected) || !ignoresReference(bytes, excerpt, expected)) {
      return false;
    }
    for (Variation variation : candidate.variations()) {
      byte[] varied = bytes.clone();
      for (String text : variation.texts()) {
        Variation.write(text, varied, variation.start());
        if (!agrees(candidate.reader(), varied, excerpt, expected)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean scansAlike(byte[] bytes, Excerpt excerpt, int margin, long[] expected) {
    return read(bytes, excerpt, margin) && trace.isSameAs(expected);
  }

  /** One row may have a reference time and the next none. */
  private boolean ignoresReference(byte[] bytes, Excerpt excerpt, long[] expected) {
    long ofRow = reference.ofRow();
    reference.setOrClear(ofRow == Reference.NONE ? 0 : Reference.NONE);
    boolean alike = scansAlike(bytes, excerpt, FAR, expected);
    reference.setOrClear(ofRow);
    return alike;
  }

  private boolean agrees(LayoutReader reader, byte[] bytes, Excerpt excerpt, long[] expected) {
    if (!scansAlike(bytes, excerpt, FAR, expected)) {
      return false;
    }
    if (reader.parse(bytes, 0, found)) {
      return allowsLayout() && found.second == wanted.second && found.nano == wanted.nano;
    }
    // Another date has another weekday, without which the layout gives no answer to compare.
    int weekday = reader.layout().weekdayPosition();
    for (int i = 0; weekday >= 0 && i < English.SHORT_WEEKDAYS.size(); i++) {
      byte[] corrected = bytes.clone();
      Variation.write(English.SHORT_WEEKDAYS.get(i), corrected, weekday);
      if (reader.parse(corrected, 0, found)) {
        return agrees(reader, corrected, excerpt, expected);
      }
    }
    return true;
  }
}
