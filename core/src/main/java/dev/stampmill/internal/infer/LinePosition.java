package dev.stampmill.internal.infer;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One place in a log's lines, with the timestamp that each line has there. */
record LinePosition(List<Occurrence> occurrences) {
  /** A log's own times lie within about a year. Birthdays and ids that look like times do not. */
  private static final int LONGEST_LOG_DAYS = 400;

  /** Ten-digit ids, read as epochs, spread over decades. */
  private static final int LONGEST_ARCHIVE_DAYS = 6 * 365;

  /** Offsets are multiples of this, so two clocks of one moment agree within it. */
  private static final int QUARTER_HOUR = 900;

  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern LABEL = Pattern.compile("\\p{L}*[^\\p{L}\\d]*$");
  private static final String ASSIGNED = "(=|[\"']\\s*:\\s*)[\"']?$";
  private static final Pattern KEY = Pattern.compile("\\w" + ASSIGNED);
  private static final Pattern TIME_KEY =
      Pattern.compile("(?i)(?<!\\w)_?(t|ts|(date|event|log)?_?time(stamp)?|date)" + ASSIGNED);
  private static final Pattern START_OF_NAME = Pattern.compile("[\\p{L}\\d][._/-]$");
  private static final Pattern END_OF_NAME = Pattern.compile("[._/-]\\p{L}");
  private static final int LONGEST_LABEL = 32;

  /** Returns the places that may hold the lines' time: by their label, or else by their count. */
  static List<LinePosition> in(List<Row> rows) {
    Map<String, List<Occurrence>> labelled = new TreeMap<>();
    Map<String, List<Occurrence>> counted = new TreeMap<>();
    for (Row row : rows) {
      Map<String, Integer> seen = new HashMap<>();
      for (Stamp stamp : row.stamps) {
        Occurrence occurrence = new Occurrence(row, stamp);
        String kind = stamp.family() + (stamp.value().precision() > Stamp.Value.DATE ? "+" : "-");
        String label = kind + "\n" + label(occurrence);
        if (seen.merge(label, 1, Integer::sum) == 1) {
          labelled.computeIfAbsent(label, key -> new ArrayList<>()).add(occurrence);
        }
        String count = kind + seen.merge(kind, 1, Integer::sum);
        counted.computeIfAbsent(count, key -> new ArrayList<>()).add(occurrence);
      }
    }
    List<LinePosition> byLabel = labelled.values().stream().map(LinePosition::new).toList();
    // Counting mixes two places where a line may lack the first, or order them as it likes.
    Stream<LinePosition> byCount =
        counted.values().stream()
            .map(LinePosition::new)
            .filter(position -> byLabel.stream().noneMatch(other -> other.replaces(position)));
    return Stream.concat(byLabel.stream(), byCount)
        .filter(position -> Occurrence.areCredible(position.occurrences))
        .toList();
  }

  private static String endOfText(Occurrence occurrence) {
    String before = occurrence.before();
    return before.substring(Math.max(0, before.length() - LONGEST_LABEL));
  }

  private static String label(Occurrence occurrence) {
    Matcher label = LABEL.matcher(endOfText(occurrence));
    return opensLine(occurrence) || !label.find() ? "" : "=" + label.group();
  }

  private static boolean opensLine(Occurrence occurrence) {
    String before = occurrence.before();
    return before.length() <= 2 && before.chars().noneMatch(Utf8::isDigit) && !before.endsWith(" ");
  }

  private boolean replaces(LinePosition other) {
    if (weight() < 0.95 * other.weight()) {
      return false;
    }
    Set<Occurrence> own = new HashSet<>(occurrences);
    return other.occurrences.stream().filter(own::contains).count()
        > 0.3 * other.occurrences.size();
  }

  double weight() {
    return Occurrence.weight(occurrences);
  }

  boolean isMostly(Stamp.Trait trait) {
    return Occurrence.share(occurrences, trait) > 0.5;
  }

  boolean opensLines() {
    return mostly(LinePosition::opensLine);
  }

  double averageStart() {
    return occurrences.stream().mapToInt(each -> each.stamp().start()).average().orElseThrow();
  }

  int precision() {
    return occurrences.stream()
        .mapToInt(each -> each.stamp().value().precision())
        .max()
        .orElseThrow();
  }

  /** Tells whether it has a time of day, and cannot be taken for a column of ids. */
  boolean isClearlyATimestamp() {
    return precision() > Stamp.Value.DATE
        && (!isMostly(Stamp.Trait.MAY_BE_NUMBER) || spansOneLog());
  }

  /** Tells whether its times lie as close together as those of one log do. */
  boolean spansOneLog() {
    return spannedDays() <= LONGEST_LOG_DAYS;
  }

  /**
   * Tells whether it is an epoch after the same count of words, as a cluster's log has for years.
   */
  boolean isColumnOfEpochs() {
    double inOneColumn =
        Occurrence.weight(
            Occurrence.group(
                    occurrences,
                    each -> Long.toString(WORD.matcher(each.before()).results().count()))
                .get(0));
    return isMostly(Stamp.Trait.EPOCH)
        && inOneColumn >= 0.8 * weight()
        && !hasOtherKey()
        && spannedDays() <= LONGEST_ARCHIVE_DAYS;
  }

  /** Leaves out the earliest and the latest tenth, which may be bad rows. */
  private long spannedDays() {
    long[] days = values().mapToLong(Stamp.Value::day).sorted().toArray();
    int margin = days.length / 10;
    return days[days.length - 1 - margin] - days[margin];
  }

  private Stream<Stamp.Value> values() {
    return Occurrence.valid(occurrences).stream().map(each -> each.stamp().value());
  }

  /** Tells whether it is the log's time rather than one to the left of it. */
  boolean isLikelierThan(LinePosition left) {
    long leftValues = left.occurrences.stream().map(Occurrence::text).distinct().count();
    long ownValues =
        values().map(each -> each.day() * Days.SECONDS + each.secondOfDay()).distinct().count();
    boolean inName = left.isInName();
    boolean closer = spansOneLog() && !left.spansOneLog();
    if (ownValues > 1 && left.hasOtherKey() && (closer || isLabelled(TIME_KEY))) {
      return true;
    }
    boolean movesMore =
        ownValues >= 4 * leftValues || (ownValues > leftValues && (leftValues == 1 || inName));
    if (movesMore
        && !(hasOtherKey() && leftValues > 1 && !inName)
        && (inName
            || (spansOneLog() && (leftValues == 1 || !isMostly(Stamp.Trait.MAY_BE_NUMBER))))) {
      return true;
    }
    // A finer time is no better if it leaves the zone to be guessed.
    return precision() > left.precision()
        && !hasOtherKey()
        && (isMostly(Stamp.Trait.ZONED) || !left.isMostly(Stamp.Trait.ZONED))
        && (inName || movesWith(left));
  }

  /** Tells whether it is the value of a key such as "expires", which names some other time. */
  private boolean hasOtherKey() {
    return isLabelled(KEY) && !isLabelled(TIME_KEY);
  }

  private boolean isLabelled(Pattern key) {
    return mostly(each -> key.matcher(endOfText(each)).find());
  }

  private boolean mostly(Predicate<Occurrence> test) {
    return occurrences.stream().filter(test).count() > 0.5 * occurrences.size();
  }

  /** Tells whether it is part of a name such as app.2021-03-04T05:06.log. */
  private boolean isInName() {
    return isLabelled(START_OF_NAME)
        || mostly(each -> END_OF_NAME.matcher(each.after()).lookingAt());
  }

  private boolean movesWith(LinePosition other) {
    Map<Row, Stamp> others = new HashMap<>();
    other.occurrences.forEach(each -> others.put(each.row(), each.stamp()));
    int slack = other.precision() < Stamp.Value.SECOND ? 61 : 2;
    int together = 0;
    for (Occurrence each : occurrences) {
      Stamp beside = others.get(each.row());
      if (beside != null) {
        int apart = each.stamp().value().secondOfDay() - beside.value().secondOfDay();
        together += Math.floorMod(apart + slack, QUARTER_HOUR) <= 2 * slack ? 1 : 0;
      }
    }
    return together >= 0.7 * occurrences.size();
  }
}
