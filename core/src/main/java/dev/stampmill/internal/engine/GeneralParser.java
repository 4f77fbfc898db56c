package dev.stampmill.internal.engine;

import dev.stampmill.ErrorCode;
import dev.stampmill.Match;
import dev.stampmill.ParseError;
import dev.stampmill.Target;
import dev.stampmill.internal.Folding;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.auto.Surroundings;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.resolve.Resolver;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.TextScanner;
import dev.stampmill.internal.scan.Trace;
import dev.stampmill.support.Quoting;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one row by the letter of the rules: finds the match, tries the alternatives, resolves. It
 * is the definition that the fast path is held to.
 */
public final class GeneralParser {
  private static final int NO_SHAPE = -1;

  /** A pattern that reads fewer rows than this never costs a class. */
  private static final int ROWS_BEFORE_SPECIALIZING = 2048;

  private final CompiledPattern pattern;
  private final TextScanner[] scanners;
  private final Resolver[] resolvers;
  private final boolean[] readsAllOfTime;
  private final Folding folding;
  private final FoldedRow foldedRow;
  private final Match match;
  private final boolean trimsBlanks;
  private final @Nullable RestOfText rest;
  private final Fields fields = new Fields();

  /** The failure of the alternative that read furthest. */
  private final Failure failure;

  private final MatchStarts starts;

  private int rowsToSpecializing = ROWS_BEFORE_SPECIALIZING;
  private boolean checksRest;
  private @Nullable LineLayouts layouts;
  private boolean matchedByLayout;
  private boolean layoutEndsInSeconds;
  private int alternative;

  /** Whether the last row was read from its folded copy, in which the next four then lie. */
  private boolean folded;

  private int textStart;
  private int matchStart;
  private int matchEnd;
  private int textEnd;

  /** Whether a glance showed that what follows the last match is a message. */
  private boolean ordinaryRest;

  /** Where the furthest match of the right shape and a wrong value ends. */
  private int shapeEnd;

  public GeneralParser(
      CompiledPattern pattern, Target target, Reference reference, Outcome outcome) {
    this.pattern = pattern;
    Settings settings = pattern.settings();
    List<Alternative> alternatives = pattern.alternatives();
    scanners =
        alternatives.stream()
            .map(each -> each.scanners().apply(target, reference))
            .toArray(TextScanner[]::new);
    resolvers =
        alternatives.stream()
            .map(each -> new Resolver(each.program(), settings, target, reference, outcome))
            .toArray(Resolver[]::new);
    match = settings.match();
    trimsBlanks = !settings.strict();
    checksRest = !settings.ignoreRest();
    rest = match == Match.WHOLE ? null : new RestOfText(settings, target);
    folding = new Folding(settings.namedZeroDigit());
    foldedRow = new FoldedRow(folding);
    readsAllOfTime = new boolean[scanners.length];
    for (int i = 0; i < scanners.length; i++) {
      readsAllOfTime[i] = alternatives.get(i).readsAllOfTime();
    }
    failure = scanners.length == 1 ? fields.failure() : new Failure();
    starts = new MatchStarts(scanners, settings);
  }

  /**
   * Makes every row that follows leave its steps in a trace, which specialized scanners do not. The
   * text beside a match goes unchecked, since it is checked for each row that a layout reads.
   */
  void recordIn(Trace trace) {
    rowsToSpecializing = 0;
    checksRest = false;
    fields.recordIn(trace);
  }

  /** Lets a layout stand in for the alternatives at any position where it fits. */
  void useLayouts(LineLayouts learnt) {
    layouts = learnt;
  }

  /** Scans a match that starts at one position of a row, whose end is trimmed already. */
  boolean parseAt(byte[] data, int from, int start, int end) {
    matchedByLayout = false;
    matchStart = start;
    fields.startRow(from);
    return tryAlternatives(data, start, end);
  }

  public boolean parse(byte[] data, int from, int to) {
    if (rowsToSpecializing > 0 && --rowsToSpecializing == 0) {
      Arrays.setAll(scanners, i -> scanners[i].specialized());
    }
    folded = false;
    boolean valid = read(data, from, to);
    return needsFolding(data, from, to, valid) ? readFolded(data, from, to) : valid;
  }

  /** Looks only at the bytes that could have changed the answer, which are most often none. */
  private boolean needsFolding(byte[] data, int from, int to, boolean valid) {
    if (valid && match == Match.WHOLE) {
      return false;
    }
    int end = !valid ? to : ordinaryRest ? matchStart : RestOfText.endOfReach(matchEnd, to);
    return end > from && folding.changes(data, from, end);
  }

  private boolean readFolded(byte[] data, int from, int to) {
    folded = true;
    foldedRow.fold(data, from, to);
    boolean valid = read(foldedRow.text(), 0, foldedRow.length());
    if (valid) {
      fields.moveTo(foldedRow);
    } else {
      failure.moveTo(foldedRow);
    }
    return valid;
  }

  private boolean read(byte[] data, int from, int to) {
    int start = Utf8.trimStart(data, from, to, trimsBlanks);
    int end = Utf8.trimEnd(data, start, to, trimsBlanks);
    textStart = start;
    textEnd = end;
    matchedByLayout = false;
    fields.startRow(from);
    if (start == end || (!trimsBlanks && Utf8.skipBlanks(data, start, end) == end)) {
      alternative = -1;
      return failure.because(
          ErrorCode.EMPTY, from, from, (first, second, text) -> "the text is blank", 0, 0);
    }
    return match == Match.ANYWHERE ? search(data, from, start, end) : attempt(data, start, end);
  }

  private boolean search(byte[] data, int from, int start, int end) {
    for (int at = starts.first(data, start, end);
        at < end;
        at = starts.next(data, start, at + 1, end)) {
      if (attempt(data, at, end)) {
        return true;
      }
      if (shapeEnd != NO_SHAPE) {
        return false;
      }
    }
    alternative = -1;
    return failure.because(
        ErrorCode.NO_MATCH,
        from,
        from,
        (first, second, text) -> "no part of the text has that shape",
        0,
        0);
  }

  private boolean attempt(byte[] data, int start, int end) {
    matchStart = start;
    matchedByLayout = layouts != null && !folded && tryLayouts(layouts, data, start, end);
    return matchedByLayout || tryAlternatives(data, start, end);
  }

  private boolean tryLayouts(LineLayouts learnt, byte[] data, int start, int end) {
    LineLayouts.Entry layout = learnt.parse(data, fields.textStart(), start, end);
    if (layout == null) {
      return false;
    }
    alternative = layout.reader().alternative();
    matchEnd = start + layout.matchLength();
    layoutEndsInSeconds = layout.endsInSeconds();
    fields.restore(layout.fields(), 0);
    return restPasses(data, alternative, matchEnd, end);
  }

  /** Tells whether a glance beside a layout's match shows that {@link #parse} would accept it. */
  boolean isOrdinary(byte[] data, int start, int at, int end, LineLayouts.Entry layout) {
    return rest != null
        && rest.isOrdinary(data, start, at, at + layout.matchLength(), end, layout.fields())
        && !folding.changes(data, start, at);
  }

  /** Goes only by which fields were read, since a layout leaves no more of them. */
  private boolean restPasses(byte[] data, int index, int after, int end) {
    if (rest == null || !checksRest) {
      return true;
    }
    long read = fields.present();
    ordinaryRest = rest.isOrdinary(data, textStart, matchStart, after, end, read);
    return ordinaryRest
        || rest.around(data, textStart, matchStart, after, end, read)
            .check(readsAllOfTime[index], fields.failure());
  }

  private boolean tryAlternatives(byte[] data, int start, int end) {
    long furthest = -1;
    shapeEnd = NO_SHAPE;
    for (int i = 0; i < scanners.length; i++) {
      fields.clear();
      int after = scanners[i].scan(data, start, end, fields);
      fields.traceStep(scanners[i], after);
      long reach;
      if (after == TextScanner.FAILED || !endsWell(data, start, after, end)) {
        reach = fields.failure().position();
      } else if (after < shapeEnd) {
        // A shorter alternative must not stand in for a timestamp with an impossible value.
        continue;
      } else if (resolvers[i].resolve(data, fields) && restPasses(data, i, after, end)) {
        alternative = i;
        matchEnd = after;
        return true;
      } else {
        reach = (1L << Integer.SIZE) + after;
        shapeEnd = mistookWordForZone(data, i) ? shapeEnd : after;
      }
      if (reach > furthest) {
        furthest = reach;
        alternative = i;
        if (scanners.length > 1) {
          failure.copy(fields.failure());
        }
      }
    }
    if (furthest >> Integer.SIZE > 0 && shapeEnd == NO_SHAPE) {
      shapeEnd = start;
    }
    return false;
  }

  /** The message that follows a timestamp leaves a later alternative with no zone its turn. */
  private boolean mistookWordForZone(byte[] data, int index) {
    return rest != null
        && index + 1 < scanners.length
        && fields.failure().code() == ErrorCode.UNKNOWN_ZONE
        && fields.has(Field.ZONE_NAME)
        && rest.isPlainWord(data, fields);
  }

  private boolean endsWell(byte[] data, int start, int after, int end) {
    if (after == end) {
      return true;
    }
    boolean well = match != Match.WHOLE && after > start;
    if (well) {
      int last = Utf8.characterBefore(data, start, after);
      // Under prefix a word may follow at once, unless it would make another number or name.
      boolean mayTouch = match == Match.PREFIX && !Utf8.isDigit(last) && !endsInName(after);
      well = mayTouch || !Utf8.ofOneRun(last, Utf8.characterAt(data, after, end));
    }
    if (!well) {
      fields
          .failure()
          .expected(ErrorCode.TRAILING_TEXT, after, end, null, "the end of the timestamp");
    }
    return well;
  }

  private boolean endsInName(int after) {
    return endsAt(Field.AM_PM, after) || endsAt(Field.MONTH, after) || endsAt(Field.WEEKDAY, after);
  }

  private boolean endsAt(Field field, int position) {
    return fields.has(field) && fields.end(field) == position;
  }

  /** Returns the fields of the row that was read last. */
  public Fields fields() {
    return fields;
  }

  /** Returns the index of the alternative that read the row. */
  public int alternative() {
    return alternative;
  }

  /** Tells whether a layout read the last row's match, so that its fields have no values. */
  boolean matchedByLayout() {
    return matchedByLayout;
  }

  /** Tells whether the last row was read from a copy, so that it has no layout. */
  boolean wasFolded() {
    return folded;
  }

  public int matchStart() {
    return folded ? foldedRow.ofStart(matchStart) : matchStart;
  }

  public int matchEnd() {
    return folded ? foldedRow.ofEnd(matchEnd) : matchEnd;
  }

  /** Returns where the last row ends, without its margin. */
  int textEnd() {
    return folded ? foldedRow.ofEnd(textEnd) : textEnd;
  }

  MatchStarts starts() {
    return starts;
  }

  boolean trimsBlanks() {
    return trimsBlanks;
  }

  public Failure failure() {
    return failure;
  }

  public boolean leftFractionUnread(byte[] data) {
    return rest != null && RestOfText.hasFraction(text(data), matchEnd, textEnd) && endsInSeconds();
  }

  public boolean leftFinerFieldUnread(byte[] data) {
    return rest != null && aroundMatch(rest, data).hasFinerField();
  }

  public boolean leftZoneNameUnread(byte[] data) {
    return rest != null && aroundMatch(rest, data).hasZoneName();
  }

  /** Tells whether the last row's match ends with its whole seconds. */
  boolean endsInSeconds() {
    if (matchedByLayout) {
      return layoutEndsInSeconds;
    }
    return endsAt(fields.has(Field.EPOCH_SECOND) ? Field.EPOCH_SECOND : Field.SECOND, matchEnd());
  }

  private byte[] text(byte[] row) {
    return folded ? foldedRow.text() : row;
  }

  private Surroundings aroundMatch(RestOfText line, byte[] data) {
    return line.around(text(data), textStart, matchStart, matchEnd, textEnd, fields.present());
  }

  /** Returns the failure's position in characters from 1. */
  public int errorPosition(byte[] data, int from) {
    return Utf8.count(data, from, failure.position()) + 1;
  }

  /** Builds the error message for the last row, which failed. */
  public ParseError error(byte[] data, int from, int to) {
    ErrorCode code = failure.code();
    int position = errorPosition(data, from);
    failure.keepWords(true);
    fields.failure().keepWords(true);
    boolean failsAgain = !parse(data, from, to) && failure.code() == code;
    failure.keepWords(false);
    fields.failure().keepWords(false);
    Alternative failed = alternative < 0 ? null : pattern.alternatives().get(alternative);
    String directive = failure.directive(failed == null ? null : failed.program());
    // The clock may have moved on, or the user's code changed its mind.
    String reason = failsAgain ? failure.explain(data) : "its fault was " + code;
    String message =
        "Cannot read "
            + Quoting.quote(Utf8.text(data, from, Math.min(to, from + 4 * Quoting.SHOWN + 4)))
            + " with "
            + Quoting.quote(failed == null ? pattern.text() : failed.text())
            + ": "
            + reason
            + " ("
            + (directive == null || directive.isEmpty() ? "" : Quoting.escape(directive) + ", ")
            + "position "
            + position
            + ")";
    return new ParseError(code, position, message);
  }
}
