package dev.stampmill.logs.internal.detect;

import dev.stampmill.logs.internal.locate.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells the places where a log's writer puts its timestamps from those where a stack trace, a
 * logged statement or a header happens to have a date.
 */
final class OwnPlaces {
  /** Threads write a little out of turn. */
  private static final long JITTER = 2;

  private static final double NEARLY_ALL = 0.9;

  /** So many words may be a level, a host and a process. More are a message. */
  private static final int MOST_WORDS_OF_PREFIX = 3;

  /** Fewer lines of another kind amid the main ones are the data of a message. */
  private static final int FEWEST_LINES_OF_LOG = 10;

  private OwnPlaces() {}

  /** Returns the matches that are their lines' own timestamps. */
  static List<FoundTimestamp> filter(List<FoundTimestamp> matches) {
    Map<String, List<FoundTimestamp>> byPlace = new LinkedHashMap<>();
    matches.forEach(
        match ->
            byPlace
                .computeIfAbsent(match.place() + match.kind(), place -> new ArrayList<>())
                .add(match));
    List<FoundTimestamp> main =
        byPlace.values().stream()
            .max(Comparator.comparingDouble(OwnPlaces::weight))
            .orElse(List.of());
    return byPlace.values().stream()
        .filter(group -> group.get(0).index() == main.get(0).index() || belongsWith(group, main))
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(FoundTimestamp::index))
        .toList();
  }

  /** A writer's timestamps are many, in order, and early in lines that are not indented. */
  private static double weight(List<FoundTimestamp> group) {
    int place = group.get(0).place();
    double words = 1.0 + Place.words(place);
    double doubt = (Place.isIndented(place) ? 20 : 1) * (Place.mark(place) == '\'' ? 20 : 1);
    return group.size() * Math.pow(orderedShare(group), 3) / (words * words * doubt);
  }

  /** Returns the share of steps that go the commoner way. */
  private static double orderedShare(List<FoundTimestamp> group) {
    int forward = 1;
    int back = 1;
    for (int i = 1; i < group.size(); i++) {
      long step = group.get(i).second() - group.get(i - 1).second();
      forward += step >= -JITTER ? 1 : 0;
      back += step <= JITTER ? 1 : 0;
    }
    return Math.max(forward, back) / (double) group.size();
  }

  private static boolean belongsWith(List<FoundTimestamp> group, List<FoundTimestamp> main) {
    int place = group.get(0).place();
    int usual = main.get(0).place();
    boolean sameMark = Place.mark(place) == Place.mark(usual);
    boolean sameWords = Place.words(place) == Place.words(usual);
    if (Place.isIndented(place) && !Place.isIndented(usual)) {
      return sameMark && sameWords && Place.words(usual) > 0 && fitsBetween(group, main);
    }

    boolean otherKind = !group.get(0).kind().equals(main.get(0).kind());
    if (otherKind && isAnotherLog(group, main)) {
      return true;
    }
    boolean mayBePrefix =
        Place.words(place) == 0
            || (Place.words(usual) > 0 && (sameMark || sameWords))
            || (group.size() > 1 && otherKind)
            || (group.size() > 1
                && 3 * group.size() >= main.size()
                && Place.words(place) <= MOST_WORDS_OF_PREFIX);
    return mayBePrefix && fitsBetween(group, main);
  }

  /** Returns whether a group is a log of another kind, which was joined to the main one. */
  private static boolean isAnotherLog(List<FoundTimestamp> group, List<FoundTimestamp> main) {
    boolean enclosed =
        main.get(0).index() < group.get(0).index()
            && group.get(group.size() - 1).index() < main.get(main.size() - 1).index();
    boolean samePlace = group.get(0).place() == main.get(0).place();
    boolean apart = samePlace || (group.size() > 2 && isOneRun(group, main));
    return apart
        && (!enclosed || group.size() >= FEWEST_LINES_OF_LOG)
        && orderedShare(group) >= NEARLY_ALL;
  }

  private static boolean isOneRun(List<FoundTimestamp> group, List<FoundTimestamp> main) {
    int first = group.get(0).index();
    int last = group.get(group.size() - 1).index();
    return main.stream().noneMatch(match -> match.index() > first && match.index() < last);
  }

  /** Returns whether a group's times lie between those of the main lines around them. */
  private static boolean fitsBetween(List<FoundTimestamp> group, List<FoundTimestamp> main) {
    boolean newestFirst = main.get(0).second() > main.get(main.size() - 1).second();
    long early = newestFirst ? Long.MAX_VALUE / 2 : Long.MIN_VALUE / 2;
    int fitting = 0;
    int next = 0;
    for (FoundTimestamp match : group) {
      while (next < main.size() && main.get(next).index() < match.index()) {
        next++;
      }
      long before = next > 0 ? main.get(next - 1).second() : early;
      long after = next < main.size() ? main.get(next).second() : -early;
      boolean between =
          match.second() >= Math.min(before, after) - JITTER
              && match.second() <= Math.max(before, after) + JITTER;
      fitting += between ? 1 : 0;
    }
    return fitting >= NEARLY_ALL * group.size();
  }
}
