package dev.stampmill.internal.infer;

import dev.stampmill.ErrorCode;
import dev.stampmill.Target;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.Folding;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.auto.Chain;
import dev.stampmill.internal.auto.ExistenceCheck;
import dev.stampmill.internal.auto.Link;
import dev.stampmill.internal.auto.NumberOrder;
import dev.stampmill.internal.auto.NumericDate;
import dev.stampmill.internal.auto.Surroundings;
import dev.stampmill.internal.auto.Tokenizer;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.resolve.Resolver;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.TextScanner;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the timestamps in a row with the parsers of {@code {auto}}. It belongs to one thread. */
final class StampFinder {
  private static final int MOST_IN_LINE = 8;
  private static final int LONGEST_WRAPPING = 24;

  /** What a row must go through first, as it will when it is parsed. */
  final Folding folding;

  private final Tokenizer ofValue;
  private final Tokenizer ofLine;
  private final List<Search> searches;
  private final ShapeReader shapes;
  private final Fields fields = new Fields();
  private final Outcome outcome = new Outcome();
  private final Resolver resolver;
  private final Surroundings surroundings;
  private final boolean checksRest;
  private final boolean lines;

  StampFinder(Settings settings, boolean lines) {
    this.lines = lines;
    surroundings = new Surroundings(settings, Target.BEST);
    checksRest = !settings.ignoreRest();
    folding = new Folding(settings.namedZeroDigit());
    ofValue = new Tokenizer(settings, true);
    ofLine = new Tokenizer(settings, false);
    shapes = new ShapeReader(settings);
    resolver = ExistenceCheck.resolver(settings, outcome);
    Settings where = Settings.of(settings.options().with("match", lines ? "anywhere" : "whole"));
    Map<String, Link> chain = Chain.of(where, Target.BEST, new Reference(where));
    // Epochs takes more lengths than its parser does, so a compact date gets its turn before them.
    if (chain.containsKey(Chain.TOKENIZER) && chain.containsKey(Chain.EPOCH)) {
      List<String> names = new ArrayList<>(chain.keySet());
      names.remove(Chain.EPOCH);
      names.add(names.indexOf(Chain.TOKENIZER) + 1, Chain.EPOCH);
      names.forEach(name -> chain.put(name, Objects.requireNonNull(chain.remove(name))));
    }
    searches =
        chain.entrySet().stream().map(each -> searchWith(each.getKey(), each.getValue())).toList();
  }

  /** One parser's look at one position. */
  private interface Search {
    @Nullable Stamp at(byte[] data, int at, int end, boolean whole);
  }

  /** Two parsers have a form that leaves open what only many rows can settle: order and unit. */
  private Search searchWith(String name, Link link) {
    return switch (name) {
      case Chain.TOKENIZER ->
          (data, at, end, whole) -> {
            Stamp stamp = tokenized(data, at, end, whole);
            return stamp != null && whole && ofValue.hasMonotonicClock()
                ? readBy(link, "{auto}", data, at, end)
                : stamp;
          };
      case Chain.EPOCH ->
          (data, at, end, whole) -> {
            Stamp stamp = Epochs.at(data, at, end, whole);
            return stamp == null && (whole || lines) && Epochs.isDecimal(data, at, end, whole)
                ? readBy(link, "{epoch}", data, at, end)
                : stamp;
          };
      default -> {
        String pattern = name.equals(Chain.SERIAL) ? "{serial}" : "{auto}";
        yield (data, at, end, whole) ->
            whole || lines ? readBy(link, pattern, data, at, end) : null;
      }
    };
  }

  /** Returns a line's first timestamps from the left, or at most one for a value. */
  List<Stamp> find(byte[] data) {
    int start = Utf8.trimStart(data, 0, data.length, true);
    int end = Utf8.trimEnd(data, start, data.length, true);
    if (lines || start == end) {
      return inLine(data, start, end);
    }
    Stamp stamp = at(data, start, end, true);
    return stamp == null ? wrapped(data, start, end) : List.of(stamp);
  }

  /** Finds a value's timestamp in quotes or other constant text. */
  private List<Stamp> wrapped(byte[] data, int start, int end) {
    int first = start;
    while (first < end && !Character.isLetterOrDigit(Utf8.characterAt(data, first, end))) {
      first += Utf8.width(data, first, end);
    }
    int last = end;
    while (end - last < first - start
        && !Character.isLetterOrDigit(Utf8.characterBefore(data, start, last))) {
      last--;
    }
    Stamp enclosed = first > start && first < last ? at(data, first, last, true) : null;
    List<Stamp> found = enclosed == null ? inLine(data, start, end) : List.of(enclosed);
    if (found.size() != 1) {
      return List.of();
    }
    Stamp stamp = found.get(0);
    String before = Utf8.text(data, start, stamp.start());
    String after = Utf8.text(data, stamp.end(), end);
    String around = before + after;
    // Other digits could be part of the timestamp, and must not pass for constant text.
    return around.length() > LONGEST_WRAPPING || around.chars().anyMatch(Utf8::isDigit)
        ? List.of()
        : List.of(stamp.between(before, after));
  }

  private List<Stamp> inLine(byte[] data, int start, int end) {
    List<Stamp> found = new ArrayList<>();
    for (int at = start; at < end && found.size() < MOST_IN_LINE; ) {
      int first = Utf8.characterAt(data, at, end);
      Stamp stamp =
          Character.isLetterOrDigit(first) || first == '@' || first == '/'
              ? at(data, at, end, false)
              : null;
      if (stamp != null) {
        found.add(stamp);
        at = stamp.end();
      } else if (Utf8.isDigit(first)) {
        at = Utf8.skipDigits(data, at, end);
      } else {
        do {
          at += Utf8.width(data, at, end);
        } while (Utf8.isWordLetter(first) && Utf8.isWordLetter(Utf8.characterAt(data, at, end)));
      }
    }
    return found;
  }

  private @Nullable Stamp at(byte[] data, int at, int end, boolean whole) {
    fields.startRow(0);
    Stamp invalid = null;
    for (Search search : searches) {
      Stamp stamp = search.at(data, at, end, whole);
      if (stamp != null && stamp.is(Stamp.Trait.VALID)) {
        return stamp;
      }
      invalid = stamp == null ? invalid : stamp;
    }
    return invalid;
  }

  /** Returns what a parser reads that no directive stands for. */
  private @Nullable Stamp readBy(Link link, String pattern, byte[] data, int at, int end) {
    if (!link.preflight(data, at, end, fields)) {
      return null;
    }
    fields.clear();
    int after = link.scan(data, at, end, fields);
    if (after == TextScanner.FAILED
        || (!lines && after < end)
        || fields.isRefused()
        || (lines && pattern.equals("{serial}"))) {
      return null;
    }
    Stamp.Value value =
        fields.has(Field.EPOCH_SECOND) ? Epochs.value(fields.get(Field.EPOCH_SECOND), 9) : value();
    return new Stamp(
        at,
        after,
        pattern,
        List.of(new Token(Token.Kind.MNEMONIC, pattern)),
        Map.of(),
        "",
        "",
        Stamp.Orders.PLAIN,
        value,
        EnumSet.of(Stamp.Trait.VALID, Stamp.Trait.DATED));
  }

  private @Nullable Stamp tokenized(byte[] data, int at, int end, boolean whole) {
    Tokenizer tokenizer = whole ? ofValue : ofLine;
    fields.clear();
    int after = tokenizer.read(data, at, end, fields);
    if (after == TextScanner.FAILED || (whole ? after < end : !tokenizer.hasDate())) {
      return null;
    }
    if (!whole && tokenizer.isBare() && isInWord(data, at, after, end)) {
      return null;
    }
    ShapeReader.Shape shape = shapes.of(data, at, after, tokenizer, fields);
    Stamp.Orders orders = orders(tokenizer);
    Set<Stamp.Trait> traits = traits(data, tokenizer);
    if (!whole
        && checksRest
        && !surroundings
            .of(data, 0, end, at, after, fields.present())
            .check(true, fields.failure())) {
      traits.add(Stamp.Trait.PART_UNREAD);
    }
    if (orders.valid() == 0) {
      traits.remove(Stamp.Trait.VALID);
    }
    return new Stamp(
        at,
        after,
        shape.family(),
        shape.tokens(),
        shape.styles(),
        shape.fraction(),
        "",
        orders,
        traits.contains(Stamp.Trait.VALID) ? value() : new Stamp.Value(0, 0, precision()),
        traits);
  }

  private static boolean isInWord(byte[] data, int start, int after, int end) {
    return Utf8.isWordLetter(Utf8.characterBefore(data, 0, start))
        || Utf8.isWordLetter(Utf8.characterAt(data, after, end));
  }

  /** Also completes the fields, in an order that is valid if any is. */
  private Stamp.Orders orders(Tokenizer tokenizer) {
    NumericDate numbers = tokenizer.numbers();
    if (numbers.count() == 0) {
      return Stamp.Orders.PLAIN;
    }
    int inRange = numbers.inRange() & (tokenizer.followsSeverity() ? NumberOrder.MDY.bit() : -1);
    int valid = numbers.valid(inRange);
    numbers.fill(numbers.first(valid), fields);
    return new Stamp.Orders(inRange, valid);
  }

  private Set<Stamp.Trait> traits(byte[] data, Tokenizer tokenizer) {
    Set<Stamp.Trait> traits = EnumSet.noneOf(Stamp.Trait.class);
    boolean resolved = resolver.resolve(data, fields);
    if (!resolved && fields.failure().code() == ErrorCode.UNKNOWN_ZONE) {
      traits.add(Stamp.Trait.UNKNOWN_ZONE);
    }
    int year = fields.getOr(Field.YEAR, 2000);
    boolean plausible = !tokenizer.isCompact() || (year >= 1800 && year < 2200);
    // No directive reads 24:00.
    if ((resolved || !traits.isEmpty()) && plausible && !fields.has(Field.NEXT_DAY)) {
      traits.add(Stamp.Trait.VALID);
    }
    if (tokenizer.hasDate()) {
      traits.add(Stamp.Trait.DATED);
    }
    if (fields.hasAny(Field.ZONE)) {
      traits.add(Stamp.Trait.ZONED);
    }
    boolean timed = fields.hasAny(Field.HOURS);
    boolean named = fields.has(Field.MONTH) && !Utf8.isDigit(data[fields.start(Field.MONTH)]);
    if (tokenizer.isBare()
        || (!tokenizer.hasFullYear() && !named && (tokenizer.isCompact() || !timed))) {
      traits.add(Stamp.Trait.MAY_BE_NUMBER);
    }
    return traits;
  }

  private Stamp.Value value() {
    int year = fields.getOr(Field.YEAR, 2000 + fields.getOr(Field.YEAR_OF_CENTURY, 0));
    long day = Days.of(year, fields.getOr(Field.MONTH, 1), fields.getOr(Field.DAY, 1));
    int hour = fields.getOr(Field.HOUR, fields.getOr(Field.HOUR_12, 0));
    int second = hour * 3600 + fields.getOr(Field.MINUTE, 0) * 60 + fields.getOr(Field.SECOND, 0);
    return new Stamp.Value(day, second, precision());
  }

  private int precision() {
    if (fields.has(Field.NANO)) {
      return Stamp.Value.SECOND + fields.end(Field.NANO) - fields.start(Field.NANO);
    }
    if (fields.has(Field.SECOND)) {
      return Stamp.Value.SECOND;
    }
    return fields.hasAny(Field.HOURS) ? Stamp.Value.MINUTE : Stamp.Value.DATE;
  }
}
