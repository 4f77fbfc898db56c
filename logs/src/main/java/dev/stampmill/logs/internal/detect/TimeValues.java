package dev.stampmill.logs.internal.detect;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.ParsedFields;
import dev.stampmill.PatternInference;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.parse.Reading;
import dev.stampmill.logs.internal.parse.TimeReader;
import dev.stampmill.logs.internal.parse.Zones;
import dev.stampmill.support.BoundedCache;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Tells what kind of time a value is, and infers the pattern of several. */
final class TimeValues {
  /** What a value holds. */
  enum Kind {
    NOTHING,
    /** Enough digits for a timestamp, in a form that is not known. */
    DIGITS,
    CLOCK,
    DATE,
    EPOCH,
    TIMESTAMP;

    boolean isInstant() {
      return this == EPOCH || this == TIMESTAMP;
    }
  }

  /** A sample is read with this reference, so that decisions do not depend on the clock. */
  static final long ANY_REFERENCE = Instant.parse("2024-12-24T12:00:00Z").getEpochSecond();

  /** The patterns of a time of day, of which the first that fits is taken. */
  static final List<String> CLOCKS =
      List.of(
          "%I:%M:%S%.f %p",
          "%H:%M:%S:%L", "%H:%M:%S%.f%z", "%H:%M:%S%.f %Z", "%H:%M:%S%.f", "%I:%M %p", "%H:%M");

  private static final int LONGEST = 100;
  private static final int FEWEST_DIGITS = 8;
  private static final long YEAR_1990 = 631_152_000L;
  private static final long YEAR_2100 = 4_102_444_800L;
  private static final Pattern CLOCK =
      Pattern.compile(
          "([01]?\\d|2[0-3]):[0-5]\\d(:[0-6]\\d([.,:]\\d++)?)?(\\h?[AaPp]\\.?\\h?[Mm]\\.?)?( ?([-+]\\d\\d:?\\d\\d|[A-Z]{1,5}))?");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]++([eE][-+]?\\d++)?");

  /** Offsets that some place has, abbreviations, and ids. */
  private static final Pattern ZONE =
      Pattern.compile(
          "(UTC|GMT)?[-+][01]\\d:?(00|30|45)|(UTC|GMT)[-+]\\d\\d?|Z|[A-Z]{3,5}|[A-Z]\\w++/[\\w/+-]++|.* Time");

  /**
   * Abbreviations with several meanings. A row with one is an error, not a time in another zone.
   */
  private static final Set<String> UNCLEAR_ZONES =
      Set.of("IST", "BST", "AST", "GST", "SST", "SGT", "BRT", "ICT", "AMT", "PHT", "MYT");

  private final @Nullable DateTimeParser given;
  private final Options options;
  private final DateTimeParser reader;
  private final Zones zones;
  private final BoundedCache<String, String> keys = new BoundedCache<>(1024);

  TimeValues(@Nullable DateTimePattern given, Options options) {
    this.given = given == null ? null : given.newParserWithReference(Target.FIELDS);
    this.options = forSamples(options).with("match", "whole");
    DateTimePattern pattern = DateTimePattern.compile("{auto}", this.options.without("syntax"));
    reader = pattern.newParserWithReference(Target.INSTANT);
    reader.setReferenceTime(ANY_REFERENCE);
    zones = new Zones(options);
  }

  /** Takes out the options that refuse a timestamp for its value. */
  static Options forSamples(Options options) {
    return options
        .without("min_time")
        .without("max_time")
        .without("max_future")
        .without("year")
        .with("check_weekday", "false");
  }

  static DateTimePattern recompile(DateTimePattern pattern, Options options) {
    return DateTimePattern.compile(pattern.alternatives(), options);
  }

  static boolean hasTime(ParsedFields fields) {
    return fields.hour() != null || fields.hour12() != null || fields.epochSecond() != null;
  }

  boolean hasPattern() {
    return given != null;
  }

  /** Returns whether the user's pattern finds a timestamp, good or bad, in most of some values. */
  boolean fitGivenPattern(List<String> values) {
    return given != null && 2 * count(given, values) > values.size();
  }

  /** Returns the commonest kind. */
  Kind kindOf(List<String> values) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    values.forEach(value -> counts.merge(kindOf(value), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.<Kind, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(Kind.NOTHING);
  }

  Kind kindOf(String value) {
    long digits = value.length() > LONGEST ? 0 : value.chars().filter(Character::isDigit).count();
    if (digits < 3) {
      return Kind.NOTHING;
    }
    if (CLOCK.matcher(value).matches()) {
      return Kind.CLOCK;
    }
    boolean isNumber =
        NUMBER.matcher(value).matches() && value.indexOf('.') == value.lastIndexOf('.');
    if (reader.parse(value)) {
      ParsedFields fields = reader.fields();
      if (isNumber && (reader.epochSecond() < YEAR_1990 || reader.epochSecond() > YEAR_2100)) {
        return Kind.NOTHING;
      }
      return fields.epochSecond() != null && isNumber
          ? Kind.EPOCH
          : hasTime(fields) ? Kind.TIMESTAMP : Kind.DATE;
    }
    ErrorCode code = reader.errorCode();
    boolean timed = value.contains(":");
    if (!isNumber
        && (code == ErrorCode.AMBIGUOUS
            || (timed && !TimeReader.isWrongShape(code) && code != ErrorCode.TRAILING_TEXT))) {
      return timed ? Kind.TIMESTAMP : Kind.DATE;
    }
    return digits >= (isNumber ? 2 * FEWEST_DIGITS : FEWEST_DIGITS) ? Kind.DIGITS : Kind.NOTHING;
  }

  /** Returns the seconds of each value that has some. */
  long[] seconds(List<String> values) {
    LongStream.Builder seconds = LongStream.builder();
    for (String value : values) {
      if (reader.parse(value)) {
        seconds.add(reader.epochSecond());
      }
    }
    return seconds.build().toArray();
  }

  /** Returns how many of some values have a fraction of a second. */
  long fractions(List<String> values) {
    return values.stream().filter(value -> reader.parse(value) && reader.nano() != 0).count();
  }

  /** Returns a name's {@link Conventions#key}. Each message of a queue asks for the same ones. */
  String keyOf(String name) {
    return keys.get(name, Conventions::key);
  }

  /** Returns whether a text can hardly be anything but a zone. */
  boolean isZone(String text) {
    return text.length() < LONGEST
        && ZONE.matcher(text).matches()
        && (UNCLEAR_ZONES.contains(text) || namesZone(text));
  }

  boolean namesZone(String text) {
    return zones.read(text) != null;
  }

  /** Returns how values that are each one timestamp are read. */
  Reading infer(List<String> values) {
    if (kindOf(values.subList(0, Math.min(values.size(), 20))) == Kind.CLOCK) {
      String best =
          CLOCKS.stream()
              .max(Comparator.comparingLong(clock -> count(clock, values)))
              .orElseThrow();
      return new Reading(best, true, "", null);
    }
    PatternInference inference = PatternInference.ofValues(options);
    values.forEach(inference::add);
    InferredPattern inferred = inference.result();
    String pattern = inferred.pattern();
    if (inferred.ambiguity() != null) {
      return Reading.ambiguous(inferred.ambiguity());
    }
    if (pattern == null) {
      return count("{auto}", values) > 0 ? Reading.AUTO : Reading.noPattern();
    }
    // Writers drop a fraction or change an offset's spelling in rows that the sample lacks. Where
    // the year comes first, {auto} cannot read those rows in another order.
    boolean mayVary = pattern.startsWith("%Y-%m-%d") && !pattern.contains("{auto}");
    return new Reading(mayVary ? pattern + " || {auto}" : pattern, true, "", null);
  }

  private long count(String pattern, List<String> values) {
    DateTimeParser parser =
        DateTimePattern.compile(pattern, options).newParserWithReference(Target.INSTANT);
    parser.setReferenceTime(ANY_REFERENCE);
    return count(parser, values);
  }

  private static long count(DateTimeParser parser, List<String> values) {
    return values.stream().filter(parser::parse).count();
  }
}
