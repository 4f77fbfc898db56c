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
record Slot(List<Sighting> sightings) {
  /** A log's own times lie within about a year. Birthdays and ids that look like times do not. */
  private static final int LONGEST_LOG_DAYS = 400;

  /** Offsets are multiples of this, so two clocks of one moment agree within it. */
  private static final int QUARTER_HOUR = 900;

  private static final Pattern LABEL = Pattern.compile("\\p{L}*[^\\p{L}\\d]*$");
  private static final String ASSIGNED = "(=|[\"']\\s*:\\s*)[\"']?$";
  private static final Pattern KEY = Pattern.compile("\\w" + ASSIGNED);
  private static final Pattern TIME_KEY =
      Pattern.compile("(?i)(?<!\\w)_?(t|ts|(date|event|log)?_?time(stamp)?|date)" + ASSIGNED);
  private static final Pattern START_OF_NAME = Pattern.compile("[\\p{L}\\d][._/-]$");
  private static final Pattern END_OF_NAME = Pattern.compile("[._/-]\\p{L}");
  private static final int LONGEST_LABEL = 32;

  /** Returns the places that may hold the lines' time: by their label, or else by their count. */
  static List<Slot> in(List<Row> rows) {
    Map<String, List<Sighting>> labelled = new TreeMap<>();
    Map<String, List<Sighting>> counted = new TreeMap<>();
    for (Row row : rows) {
      Map<String, Integer> seen = new HashMap<>();
      for (Stamp stamp : row.stamps) {
        Sighting sighting = new Sighting(row, stamp);
        String kind = stamp.family() + (stamp.value().fineness() > Stamp.Value.DATE ? "+" : "-");
        String label = kind + "\n" + label(sighting);
        if (seen.merge(label, 1, Integer::sum) == 1) {
          labelled.computeIfAbsent(label, key -> new ArrayList<>()).add(sighting);
        }
        String count = kind + seen.merge(kind, 1, Integer::sum);
        counted.computeIfAbsent(count, key -> new ArrayList<>()).add(sighting);
      }
    }
    List<Slot> byLabel = labelled.values().stream().map(Slot::new).toList();
    // Counting mixes two places where a line may lack the first, or order them as it likes.
    Stream<Slot> byCount =
        counted.values().stream()
            .map(Slot::new)
            .filter(slot -> byLabel.stream().noneMatch(other -> other.replaces(slot)));
    return Stream.concat(byLabel.stream(), byCount)
        .filter(slot -> Sighting.areCredible(slot.sightings))
        .toList();
  }

  private static String endOfText(Sighting sighting) {
    String before = sighting.before();
    return before.substring(Math.max(0, before.length() - LONGEST_LABEL));
  }

  private static String label(Sighting sighting) {
    Matcher label = LABEL.matcher(endOfText(sighting));
    return opensLine(sighting) || !label.find() ? "" : "=" + label.group();
  }

  private static boolean opensLine(Sighting sighting) {
    String before = sighting.before();
    return before.length() <= 2 && before.chars().noneMatch(Utf8::isDigit) && !before.endsWith(" ");
  }

  private boolean replaces(Slot other) {
    if (weight() < 0.95 * other.weight()) {
      return false;
    }
    Set<Sighting> own = new HashSet<>(sightings);
    return other.sightings.stream().filter(own::contains).count() > 0.3 * other.sightings.size();
  }

  double weight() {
    return Sighting.weight(sightings);
  }

  boolean isMostly(Stamp.Trait trait) {
    return Sighting.share(sightings, trait) > 0.5;
  }

  boolean opensLines() {
    return mostly(Slot::opensLine);
  }

  double position() {
    return sightings.stream().mapToInt(each -> each.stamp().start()).average().orElseThrow();
  }

  int fineness() {
    return sightings.stream().mapToInt(each -> each.stamp().value().fineness()).max().orElseThrow();
  }

  /** Tells whether it has a time of day, and cannot be taken for a column of ids. */
  boolean isStrong() {
    return fineness() > Stamp.Value.DATE && (!isMostly(Stamp.Trait.WEAK) || isCloseTogether());
  }

  boolean isCloseTogether() {
    long[] days = values().mapToLong(Stamp.Value::day).sorted().toArray();
    int margin = days.length / 10;
    return days[days.length - 1 - margin] - days[margin] <= LONGEST_LOG_DAYS;
  }

  private Stream<Stamp.Value> values() {
    return Sighting.valid(sightings).stream().map(each -> each.stamp().value());
  }

  /** Tells whether it is the log's time rather than one to the left of it. */
  boolean beats(Slot left) {
    long still = left.sightings.stream().map(Sighting::text).distinct().count();
    long moving =
        values().map(each -> each.day() * Days.SECONDS + each.secondOfDay()).distinct().count();
    boolean inName = left.isInName();
    boolean closer = isCloseTogether() && !left.isCloseTogether();
    if (moving > 1 && left.hasOtherKey() && (closer || isLabelled(TIME_KEY))) {
      return true;
    }
    boolean movesMore = moving >= 4 * still || (moving > still && (still == 1 || inName));
    if (movesMore
        && !(hasOtherKey() && still > 1 && !inName)
        && (inName || (isCloseTogether() && (still == 1 || !isMostly(Stamp.Trait.WEAK))))) {
      return true;
    }
    // A finer time is no better if it leaves the zone to be guessed.
    return fineness() > left.fineness()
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

  private boolean mostly(Predicate<Sighting> test) {
    return sightings.stream().filter(test).count() > 0.5 * sightings.size();
  }

  /** Tells whether it is part of a name such as app.2021-03-04T05:06.log. */
  private boolean isInName() {
    return isLabelled(START_OF_NAME)
        || mostly(each -> END_OF_NAME.matcher(each.after()).lookingAt());
  }

  private boolean movesWith(Slot other) {
    Map<Row, Stamp> others = new HashMap<>();
    other.sightings.forEach(each -> others.put(each.row(), each.stamp()));
    int slack = other.fineness() < Stamp.Value.SECOND ? 61 : 2;
    int together = 0;
    for (Sighting each : sightings) {
      Stamp beside = others.get(each.row());
      if (beside != null) {
        int apart = each.stamp().value().secondOfDay() - beside.value().secondOfDay();
        together += Math.floorMod(apart + slack, QUARTER_HOUR) <= 2 * slack ? 1 : 0;
      }
    }
    return together >= 0.7 * sightings.size();
  }
}
