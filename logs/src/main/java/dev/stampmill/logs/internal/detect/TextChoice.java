package dev.stampmill.logs.internal.detect;

import dev.stampmill.DateTimePattern;
import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.logs.internal.locate.Place;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.parse.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Infers the pattern of a text log, where its lines have it, and the parts that lie apart. */
final class TextChoice {
  private static final double NEARLY_ALL = 0.9;
  private static final int MOST_HEADER_LINES = 50;
  private static final int QUARTER_HOUR = 900;

  /** Digits before or right after a time of day may be a date in a form that is not known. */
  private static final Pattern BEFORE_CLOCK = Pattern.compile("(\\[[^\\]]*+\\]|\\D)*+");

  private static final Pattern DATE_AFTER_CLOCK =
      Pattern.compile(
          "(?i)[\\W_]*+(\\d++([-/.])\\d++(?!(\\2\\d++){2})|\\d\\d? \\p{L}{3} \\d|\\p{L}{3} +\\d\\d?\\b,? \\d{4})");

  private static final Pattern ZONE_HEADER =
      Pattern.compile(
          "(?i)\\W*+(?:log )?(?:time[ _-]?zone|tz|(?:gmt|utc)[ _-]?offset)\\s*+[:=]\\s*+(\\S++).*");
  private static final Pattern DATE_HEADER =
      Pattern.compile(
          "(?i)\\W*+((start[ -]?)?date\\s*+:|(log|logging|session)( file)? (created|opened|start|began)).*\\d{4}.*");

  private final List<RecordSample.Entry> lines;
  private final TimeValues values;
  private final Options options;

  TextChoice(List<RecordSample.Entry> lines, TimeValues values, Options options) {
    this.lines = lines;
    this.values = values;
    this.options = options;
  }

  Choice choose() {
    InferredPattern inferred = infer();
    String pattern = inferred.pattern();
    String ambiguity = inferred.ambiguity();
    List<FoundTimestamp> own =
        pattern == null
            ? List.of()
            : OwnPlaces.filter(FoundTimestamp.allOf(pattern, lines, options));
    String clock = "";
    List<FoundTimestamp> clocks = List.of();
    // Where nearly every line opens with a date, there is no need to look for times alone.
    if (own.size() < NEARLY_ALL * lines.size()
        || own.stream()
            .anyMatch(match -> Place.words(match.place()) > 0 && !match.before().endsWith("["))) {
      for (String candidate : TimeValues.CLOCKS) {
        List<FoundTimestamp> found = bareClocks(candidate);
        if (NEARLY_ALL * found.size() > clocks.size()) {
          clock = candidate;
          clocks = found;
        }
      }
    }
    if (ambiguity == null ? leadLines(clocks, own) : clocks.size() > 2 * inferred.matchedRows()) {
      return withParts(clock, clocks);
    }
    if (pattern == null) {
      return new Choice(
          TimeLocation.PLAIN,
          ambiguity == null ? Reading.noPattern() : Reading.ambiguous(ambiguity));
    }
    return withParts(own.isEmpty() ? pattern : withoutOtherKinds(pattern, own), own);
  }

  /** Drops the alternatives that were inferred only from dates in messages. */
  private static String withoutOtherKinds(String pattern, List<FoundTimestamp> own) {
    Set<String> kinds = own.stream().map(FoundTimestamp::kind).collect(Collectors.toSet());
    return DateTimePattern.split(pattern).stream()
        .filter(alternative -> kinds.contains(FoundTimestamp.kindOf(alternative)))
        .collect(Collectors.joining(" || "));
  }

  /** Indented lines belong to stack traces and statements, unless no others have a timestamp. */
  private InferredPattern infer() {
    InferredPattern outer = infer(line -> !line.startsWith("\t") && !line.startsWith("  "));
    boolean found = outer.pattern() != null || outer.ambiguity() != null;
    return found || outer.totalRows() == lines.size() ? outer : infer(line -> true);
  }

  private InferredPattern infer(Predicate<String> counts) {
    PatternInference inference = PatternInference.ofLines(options);
    lines.stream().map(RecordSample.Entry::text).filter(counts).forEach(inference::add);
    return inference.result();
  }

  /** Returns the times of day that stand early in their lines, with no date beside them. */
  private List<FoundTimestamp> bareClocks(String pattern) {
    int mostWords = pattern.contains("%S") ? 2 : 0;
    return OwnPlaces.filter(
        FoundTimestamp.allOf(pattern, lines, options).stream()
            .filter(
                match ->
                    Place.words(match.place()) <= mostWords && !Place.isIndented(match.place()))
            .filter(match -> BEFORE_CLOCK.matcher(match.before()).matches())
            .filter(match -> !DATE_AFTER_CLOCK.matcher(match.after()).lookingAt())
            .toList());
  }

  /** Returns whether the times of day are the log's timestamps, and the dates are in messages. */
  private static boolean leadLines(List<FoundTimestamp> clocks, List<FoundTimestamp> dated) {
    Map<Integer, FoundTimestamp> byLine = new HashMap<>();
    clocks.forEach(clock -> byLine.put(clock.index(), clock));
    int elsewhere = 0;
    int agreeing = 0;
    for (FoundTimestamp date : dated) {
      FoundTimestamp clock = byLine.get(date.index());
      if (clock == null) {
        elsewhere++;
      } else if (!TimeValues.hasTime(date.fields())
          || Math.floorMod(date.second() - clock.second() + 2, QUARTER_HOUR) <= 4) {
        agreeing++;
      }
    }
    return clocks.size() > elsewhere && agreeing < NEARLY_ALL * clocks.size();
  }

  private Choice withParts(String pattern, List<FoundTimestamp> own) {
    Reading reading = new Reading(pattern, false, "", null);
    if (own.isEmpty() || !options.get("match").orElse("anywhere").equals("anywhere")) {
      return new Choice(TimeLocation.PLAIN, reading);
    }
    PartsApart parts = new PartsApart(own, values);
    if (!parts.added().isEmpty()) {
      reading = values.infer(parts.joined());
    }
    long headerEnd = 0;
    String dateHeader = "";
    for (RecordSample.Entry line :
        lines.subList(0, Math.min(own.get(0).index(), MOST_HEADER_LINES))) {
      Matcher zone = ZONE_HEADER.matcher(line.text());
      if (zone.matches() && values.namesZone(zone.group(1))) {
        reading = reading.inZone(zone.group(1));
      } else if (DATE_HEADER.matcher(line.text()).matches()) {
        dateHeader = line.text();
      } else if (!line.text().startsWith("#")) {
        continue;
      }
      headerEnd = line.end();
    }
    boolean hasColumns = !parts.added().isEmpty() || !parts.zone().isEmpty();
    TimeLocation layout =
        new TimeLocation(
            TimeLocation.TEXT,
            String.valueOf(parts.separator()),
            parts.added(),
            parts.zone(),
            hasColumns ? pattern : "",
            places(own),
            headerEnd);
    return new Choice(layout, reading, dateHeader);
  }

  /** One line may be a banner, and so says nothing of the others unless it starts with its time. */
  private static List<Integer> places(List<FoundTimestamp> own) {
    if (own.size() == 1 && Place.words(own.get(0).place()) > 0) {
      return List.of();
    }
    return own.stream().map(FoundTimestamp::place).distinct().toList();
  }
}
