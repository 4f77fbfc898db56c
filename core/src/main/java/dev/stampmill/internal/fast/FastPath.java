package dev.stampmill.internal.fast;

import dev.stampmill.Target;
import dev.stampmill.internal.options.Match;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Bounds;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.zone.ZoneMeaning;
import dev.stampmill.internal.zone.ZoneTable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The layouts that one parser has learnt from its rows, by their length. It learns only from rows
 * that keep coming, so a pattern that is used a few times never costs a class.
 */
public final class FastPath {
  private static final int ROWS_BETWEEN_LESSONS = 128;
  private static final int MOST_OF_ONE_LENGTH = 4;

  /** After this many, new layouts are taken ever more rarely. */
  private static final int FREE_LESSONS = 32;

  private static final Shortcut[] NONE = {};

  private final Settings settings;
  private final Target target;
  private final Reference reference;
  private final Bounds bounds;
  private final Outcome outcome;
  private final Supplier<Definition> definitions;
  private @Nullable Definition definition;
  private final boolean enabled;
  private final Shortcut[][] byLength = new Shortcut[Layout.LONGEST + 1][];

  private long wait = ROWS_BETWEEN_LESSONS;
  private long rowsToLesson = ROWS_BETWEEN_LESSONS;
  private int lessons;

  // Numbers, since storing a reference for each row costs a barrier of the garbage collector.
  private int latestLength;
  private int latestIndex;

  public FastPath(
      Settings settings,
      Target target,
      Reference reference,
      Outcome outcome,
      Supplier<Definition> definitions) {
    this.definitions = definitions;
    this.settings = settings;
    this.target = target;
    this.reference = reference;
    this.outcome = outcome;
    bounds = new Bounds(settings, reference);
    enabled =
        settings.match() == Match.WHOLE
            && settings.calendar().equals("iso")
            && (target == Target.INSTANT
                || (target != Target.FIELDS && target != Target.BEST && !bounds.isSet()));
    Arrays.fill(byLength, NONE);
  }

  /** Reads a row into the outcome, or returns false. */
  public boolean parse(byte[] data, int at, int length) {
    Shortcut[] shortcuts = ofLength(length);
    for (int i = 0; i < shortcuts.length; i++) {
      if (shortcuts[i].parse(data, at, outcome)) {
        latestLength = length;
        latestIndex = i;
        return true;
      }
    }
    return false;
  }

  /**
   * Reads the chosen rows of 64, which all have one length, and returns those that a layout fitted.
   *
   * @param tried a layout that is known to fit none of them
   */
  public long parseChosen(
      byte[] data,
      int[] offsets,
      int first,
      long chosen,
      int length,
      long[] micros,
      @Nullable Shortcut tried) {
    Shortcut[] shortcuts = ofLength(length);
    long left = chosen;
    for (int i = 0; i < shortcuts.length && left != 0; i++) {
      Shortcut shortcut = shortcuts[i];
      if (shortcut == tried) {
        continue;
      }
      // Telling layouts of one length apart costs a fifth of reading a row with the wrong one.
      long likely =
          i + 1 < shortcuts.length ? shortcut.kernel().sift(data, offsets, first, left) : left;
      long fitted = likely == 0 ? 0 : shortcut.parseChosen(data, offsets, first, likely, micros);
      // Only for a good share of the rows, so that a rare layout seldom becomes the latest.
      if (Long.bitCount(fitted) >= Long.SIZE / 8) {
        latestLength = length;
        latestIndex = i;
      }
      left &= ~fitted;
    }
    return chosen & ~left;
  }

  private Shortcut[] ofLength(int length) {
    return length <= Layout.LONGEST ? byLength[length] : NONE;
  }

  /** Returns the layout that read a row last, or one learnt in its place since. */
  public @Nullable Shortcut latest() {
    return latestLength == 0 ? null : byLength[latestLength][latestIndex];
  }

  /** Notes a row that the general parser has just read. */
  public void notice(byte[] data, int from, int to, Fields fields, int alternative) {
    if (enabled && --rowsToLesson <= 0 && LayoutTracer.mayTrace(fields, to - from)) {
      boolean learnt = learn(data, from, to, fields, alternative);
      // Learning allocates, so lessons that bring nothing are spaced ever wider.
      wait = learnt && ++lessons < FREE_LESSONS ? ROWS_BETWEEN_LESSONS : 2 * wait;
      rowsToLesson = wait;
    }
  }

  private boolean learn(byte[] data, int from, int to, Fields fields, int alternative) {
    ZoneMeaning zone = outcome.zone;
    ZoneTable region =
        target == Target.INSTANT && zone != null && !zone.isFixed() ? zone.table() : null;
    boolean yearInferred =
        !fields.hasAny(Field.CALENDAR_YEARS)
            && settings.year() == null
            && target != Target.LOCAL_TIME;
    if ((region != null && zone != null && zone.isAbbreviation())
        || (fields.hasAny(Field.ZONE) && settings.options().zoneResolver().isPresent())
        || (target != Target.LOCAL_TIME
            && !fields.hasAny(Field.CALENDAR_YEARS)
            && !(fields.has(Field.MONTH) && fields.has(Field.DAY)))
        || (yearInferred && target != Target.INSTANT)) {
      return false;
    }
    int baseYear = fields.has(Field.YEAR_OF_CENTURY) ? 1900 + settings.pivotYear() : outcome.year;
    LayoutTracer tracer = new LayoutTracer(data, from, to, fields);
    Layout layout = tracer.trace(target, baseYear, region == null ? outcome.offset : 0);
    Shortcut[] known = byLength[to - from];
    if (layout == null
        || Stream.of(known).anyMatch(shortcut -> shortcut.kernel().layout.equals(layout))) {
      return false;
    }
    Function<Kernel, Shortcut> withOptions =
        kernel ->
            new Shortcut(
                kernel,
                alternative,
                settings,
                region,
                yearInferred ? reference : null,
                bounds.isSet() ? bounds : null);
    if (definition == null) {
      definition = definitions.get();
    }
    if (!new LayoutVerifier(definition, withOptions.apply(new WordKernel(layout)))
        .accepts(Arrays.copyOfRange(data, from, to), tracer.variations())) {
      return false;
    }
    Shortcut learnt = withOptions.apply(Kernel.of(layout));
    byLength[to - from] =
        Stream.concat(
                Stream.of(known).skip(known.length == MOST_OF_ONE_LENGTH ? 1 : 0),
                Stream.of(learnt))
            .toArray(Shortcut[]::new);
    return true;
  }
}
