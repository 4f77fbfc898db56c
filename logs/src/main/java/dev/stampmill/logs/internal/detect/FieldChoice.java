package dev.stampmill.logs.internal.detect;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.logs.internal.locate.FieldLocator;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.parse.Reading;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the fields that hold the time of a log's records, and their pattern. */
final class FieldChoice {
  static final Reading NO_FIELDS =
      Reading.refused(
          ErrorCode.MISSING_FIELD, "The log does not look like one with fields: set log_format");

  private static final int MOST_NAMED = 8;

  /** A log's own times lie within about a year. Ids that look like epoch times do not. */
  private static final long LONGEST_LOG = 400 * 86_400L;

  private static final Pattern TIME_LIKE =
      Pattern.compile("(?i).*(time|date|stamp|epoch|ts|at|ed|ms)$");
  private static final Pattern COMPACT_CLOCK = Pattern.compile("([01]\\d|2[0-3])[0-5]\\d[0-5]\\d");
  private static final Pattern MIDNIGHT =
      Pattern.compile("[ T](0?0:00(:00)?|12:00(:00)? AM)(\\.0+)?Z?$");

  private final TimeLocation layout;
  private final FieldTable table;
  private final TimeValues values;
  private final @Nullable String named;
  private final boolean alone;

  /** Takes whether there is just one message, in which only a name marks the time. */
  FieldChoice(
      TimeLocation layout,
      List<RecordSample.Entry> records,
      TimeValues values,
      Options options,
      boolean alone) {
    this.layout = layout;
    this.values = values;
    this.alone = alone;
    table = new FieldTable(layout, records, values);
    named = options.get("time_field").orElse(null);
  }

  Choice choose() {
    if (named != null) {
      return chooseNamed(
          Stream.of(named.split(",", -1)).map(name -> table.spelling(name.strip())).toList());
    }
    List<String> conventional = byConvention(false);
    if (!conventional.isEmpty() && (!isRare(conventional) || instants().isEmpty())) {
      return conventional.size() == 1 && liesBesideClock(conventional.get(0))
          ? cannotTell(List.of(conventional.get(0), "time"))
          : take(conventional);
    }
    List<String> instants = alone ? List.of() : instants();
    List<String> partial = byConvention(true);
    boolean isClock = !partial.isEmpty() && table.kindOf(partial.get(0)) != TimeValues.Kind.DATE;
    if (!partial.isEmpty()
        && (instants.isEmpty() || (!isRare(partial) && (isClock || partial.size() > 1)))) {
      return take(partial);
    }
    if (!instants.isEmpty()) {
      return agree(instants) ? take(List.of(finest(instants))) : cannotTell(instants);
    }
    List<String> dates = alone ? List.of() : common(TimeValues.Kind.DATE);
    List<String> clocks = alone ? List.of() : common(TimeValues.Kind.CLOCK);
    List<String> parts = Stream.concat(dates.stream(), clocks.stream()).toList();
    if (parts.isEmpty()) {
      return refuse(
          ErrorCode.MISSING_FIELD,
          "No field is known to hold the time: name it with time_field, or set log_format=text");
    }
    return dates.size() > 1 || clocks.size() > 1 ? cannotTell(parts) : take(parts);
  }

  private boolean isRare(List<String> fields) {
    return 4 * table.column(fields.get(0)).size() < table.size();
  }

  private Choice chooseNamed(List<String> names) {
    for (String name : names) {
      if (table.column(name).isEmpty()
          && !values.hasPattern()
          && !alone
          && !FieldLocator.isNanoseconds(name)) {
        String hint =
            table.names().isEmpty()
                ? ""
                : "; the nearest is " + Quoting.quote(Spelling.nearest(name, table.names()));
        return refuse(
            ErrorCode.MISSING_FIELD, "No record has the time_field " + Quoting.quote(name) + hint);
      }
    }
    String last = names.get(names.size() - 1);
    List<String> others = names.subList(0, names.size() - 1);
    boolean endsInZone =
        !others.isEmpty()
            && mostly(last, values::isZone)
            && (!values.hasPattern() || values.fitGivenPattern(table.joined(others)));
    if (endsInZone) {
      return take(others, last);
    }
    return take(names.size() == 1 && !values.hasPattern() ? completed(last) : names);
  }

  /**
   * Returns the fields of the first convention that the records follow.
   *
   * @param partial whether a date or a time of day will do without the other
   */
  private List<String> byConvention(boolean partial) {
    List<List<String>> followed = new ArrayList<>();
    for (List<String> keys : Conventions.TIMES) {
      List<String> names = keys.stream().map(table::withKey).takeWhile(Objects::nonNull).toList();
      if (!names.isEmpty()) {
        TimeValues.Kind kind = table.kindOf(names.get(0));
        List<String> whole = names.size() == 1 ? completed(names.get(0)) : names;
        boolean isTime =
            kind.isInstant()
                || whole.size() > names.size()
                || values.fitGivenPattern(table.someOf(names.get(0)));
        // A table's first column is no convention unless it is plain that it holds times.
        boolean mayDo =
            partial
                && kind != TimeValues.Kind.NOTHING
                && (kind != TimeValues.Kind.DIGITS || !keys.contains("1"));
        if (isTime || mayDo) {
          followed.add(whole);
        }
      }
    }
    int most =
        followed.stream().mapToInt(names -> table.column(names.get(0)).size()).max().orElse(0);
    return followed.stream()
        .filter(names -> 2 * table.column(names.get(0)).size() >= most)
        .findFirst()
        .orElse(List.of());
  }

  /** Adds a date's time of day, or the date of a time of day, and am or pm. */
  private List<String> completed(String name) {
    String key = values.keyOf(name);
    List<String> parts = new ArrayList<>(List.of(name));
    if (table.kindOf(name) == TimeValues.Kind.CLOCK) {
      Stream<String> general =
          key.contains("time") && !isConventional(key) ? Stream.of() : Conventions.DATES.stream();
      find(
              Stream.concat(Stream.of(key.replace("time", "date")), general),
              other -> table.kindOf(other) == TimeValues.Kind.DATE)
          .ifPresent(date -> parts.add(0, date));
    } else if (table.kindOf(name) == TimeValues.Kind.DATE) {
      Stream<String> general = Conventions.DATES.contains(key) ? Stream.of("time") : Stream.of();
      find(Stream.concat(Stream.of(key.replace("date", "time")), general), this::isClock)
          .or(() -> Conventions.DATES.contains(key) ? clockAfter(name) : Optional.empty())
          .ifPresent(parts::add);
    }
    find(
            Conventions.HALVES_OF_DAY.stream(),
            other -> mostly(other, value -> value.matches("(?i)[ap]\\.? ?m\\.?")))
        .ifPresent(parts::add);
    return parts;
  }

  private static boolean isConventional(String key) {
    return Conventions.TIMES.contains(List.of(key));
  }

  private boolean isClock(String name) {
    return table.kindOf(name) == TimeValues.Kind.CLOCK
        || table.column(name).stream().allMatch(COMPACT_CLOCK.asMatchPredicate());
  }

  private Optional<String> clockAfter(String date) {
    return table.names().stream()
        .skip(table.names().indexOf(date) + 1L)
        .findFirst()
        .filter(name -> table.kindOf(name) == TimeValues.Kind.CLOCK);
  }

  /** A spreadsheet may give a date a time of midnight, and keep the real one in another column. */
  private boolean liesBesideClock(String name) {
    return find(Stream.of("time"), this::isClock).isPresent()
        && table.column(name).stream().allMatch(MIDNIGHT.asPredicate());
  }

  private Optional<String> find(Stream<String> keys, Predicate<String> fits) {
    return keys.map(table::withKey).filter(name -> name != null && fits.test(name)).findFirst();
  }

  private boolean mostly(String name, Predicate<String> test) {
    List<String> some = table.someOf(name);
    return 2 * some.stream().filter(test).count() > some.size();
  }

  private List<String> common(TimeValues.Kind kind) {
    return table.names().stream()
        .filter(name -> 2 * table.column(name).size() >= table.size() && table.kindOf(name) == kind)
        .toList();
  }

  private List<String> instants() {
    if (values.hasPattern()) {
      return table.names().stream()
          .filter(
              name ->
                  2 * table.column(name).size() >= table.size()
                      && values.fitGivenPattern(table.someOf(name)))
          .toList();
    }
    List<String> written = common(TimeValues.Kind.TIMESTAMP);
    Stream<String> counted =
        common(TimeValues.Kind.EPOCH).stream()
            .filter(
                name ->
                    TIME_LIKE.matcher(name).matches()
                        || (written.isEmpty() && isCloseTogether(name)));
    return Stream.concat(written.stream(), counted).toList();
  }

  private boolean isCloseTogether(String name) {
    long[] seconds = LongStream.of(values.seconds(table.someOf(name))).sorted().toArray();
    return seconds.length > 1
        && seconds[seconds.length - 1] > seconds[0]
        && seconds[seconds.length - 1] - seconds[0] <= LONGEST_LOG;
  }

  /** Returns whether the fields are spellings of one time, which takes several records to see. */
  private boolean agree(List<String> names) {
    long[] first = values.seconds(table.column(names.get(0)));
    return names.stream()
        .skip(1)
        .allMatch(
            name -> first.length > 2 && Arrays.equals(first, values.seconds(table.column(name))));
  }

  private String finest(List<String> names) {
    return names.stream()
        .max(Comparator.comparingLong(name -> values.fractions(table.someOf(name))))
        .orElseThrow();
  }

  private Choice cannotTell(List<String> names) {
    String list =
        names.stream().limit(MOST_NAMED).map(Quoting::quote).collect(Collectors.joining(", "));
    return refuse(
        ErrorCode.AMBIGUOUS,
        "Cannot tell which field has the event's time: set time_field to one of " + list);
  }

  private Choice refuse(ErrorCode code, String reason) {
    return new Choice(layout, Reading.refused(code, reason));
  }

  private Choice take(List<String> fields) {
    return take(fields, zoneField(fields.get(0)).filter(zone -> !fields.contains(zone)).orElse(""));
  }

  private Choice take(List<String> fields, String zoneField) {
    Reading reading;
    if (values.hasPattern()) {
      reading = Reading.GIVEN;
    } else if (fields.size() == 2 && FieldLocator.isNanoseconds(fields.get(1))) {
      reading = new Reading("%s.%N", true, "", null);
    } else {
      reading = alone ? Reading.AUTO : values.infer(table.joined(fields));
    }
    String zone =
        fields.stream()
            .map(this::zoneInName)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    return new Choice(layout.withFields(fields, zoneField), reading.inZone(zone));
  }

  /** Looks beside the time's field, and at the top of the record. */
  private Optional<String> zoneField(String timeField) {
    String key = values.keyOf(timeField);
    List<String> prefixes = List.of(key, key.substring(0, key.lastIndexOf('.') + 1), "");
    Function<List<String>, Stream<String>> keys =
        names -> prefixes.stream().flatMap(prefix -> names.stream().map(prefix::concat));
    // A count such as 120 has no agreed unit or sign. It is an error, which time_field gets past.
    Predicate<String> counts =
        name ->
            named != null
                && mostly(name, value -> value.matches("[-+\\d.]+") && !values.namesZone(value));
    return find(keys.apply(Conventions.ZONES), counts.negate())
        .or(
            () ->
                find(
                    keys.apply(Conventions.PERHAPS_ZONES),
                    name -> table.someOf(name).stream().allMatch(values::isZone)));
  }

  private String zoneInName(String name) {
    Matcher zone = Conventions.ZONE_IN_NAME.matcher(name);
    if (!zone.find()) {
      return "";
    }
    return zone.group(1) == null
        ? "UTC"
        : values.isZone(zone.group(1)) && values.namesZone(zone.group(1)) ? zone.group(1) : "";
  }
}
