package dev.stampmill.logs.internal.detect;

import dev.stampmill.ParsedFields;
import dev.stampmill.logs.internal.locate.Columns;
import dev.stampmill.logs.internal.locate.Span;
import dev.stampmill.logs.internal.parse.TimeReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds a time of day, an am or pm and a zone that every line has in one column, away from its
 * date.
 */
final class PartsApart {
  private static final double EVERY_LINE = 0.95;
  private static final int LINES_JUDGED = 100;
  private static final int COLUMNS_JUDGED = 8;

  /** Further on than this, a word with nothing to set it off is part of the message. */
  private static final int BARE_COLUMNS = 3;

  private static final Pattern SEPARATOR = Pattern.compile("[\\])>\" ]*+([|,;\t])");
  private static final Pattern HALF_OF_DAY = Pattern.compile("[AP]M|[ap]m|[ap]\\. ?m\\.");
  private static final Pattern ZONE_LABEL =
      Pattern.compile("(?i)(tz|time_?zone|zone|(utc|tz)_?offset)=.*");
  private static final Pattern TIME_LABEL = Pattern.compile("(?i)(time=)?[^=]*+");

  /** What comes before a time or a zone in a sentence. */
  private static final Pattern PROSE =
      Pattern.compile("(?i)to|in|at|for|from|is|of|on|by|using|until|took|after|(time)?zone:?");

  private static final Set<String> ALSO_WORDS =
      Set.of("CAT", "EAT", "WET", "WEST", "MET", "WIT", "Z");

  /** A column's text in each line that is judged, label and all. */
  private record Column(String name, List<String> cells, boolean isPart) {}

  private final List<FoundTimestamp> own;
  private final List<FoundTimestamp> judged;
  private final TimeValues values;
  private final char separator;
  private final List<String> added = new ArrayList<>();
  private String zone = "";

  PartsApart(List<FoundTimestamp> own, TimeValues values) {
    this.own = own;
    this.values = values;
    judged = own.subList(0, Math.min(own.size(), LINES_JUDGED));
    separator = separatorOf(judged);
    List<Column> columns = columns();
    ParsedFields first = own.get(0).fields();
    if (judged.stream().noneMatch(match -> TimeValues.hasTime(match.fields()))) {
      columns.stream()
          .filter(this::isClock)
          .findFirst()
          .ifPresent(clock -> added.add(clock.name()));
    }
    // It takes a few lines to see that a word is in every one.
    if (judged.size() > 1 && !TimeReader.hasOwnZone(first)) {
      boolean twelveHours =
          first.amPm() == null && judged.stream().allMatch(PartsApart::mayBeOfTwelveHours);
      columns.stream()
          .filter(
              column ->
                  twelveHours
                      && column.isPart()
                      && inEveryLine(column, HALF_OF_DAY.asMatchPredicate()))
          .findFirst()
          .ifPresent(half -> added.add(half.name()));
      zone = columns.stream().filter(this::isZone).findFirst().map(Column::name).orElse("");
    }
  }

  private static boolean mayBeOfTwelveHours(FoundTimestamp match) {
    Integer hour = match.fields().hour();
    return hour == null || (hour >= 1 && hour <= 12);
  }

  private static char separatorOf(List<FoundTimestamp> matches) {
    List<Character> all = new ArrayList<>();
    for (FoundTimestamp match : matches) {
      Matcher separator = SEPARATOR.matcher(match.after());
      all.add(separator.lookingAt() ? separator.group(1).charAt(0) : ' ');
    }
    return Collections.frequency(all, all.get(0)) >= EVERY_LINE * all.size() ? all.get(0) : ' ';
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (String side : List.of("+", "")) {
      List<String> before = List.of();
      for (int number = 1; number <= COLUMNS_JUDGED; number++) {
        boolean mayBeBare =
            number <= BARE_COLUMNS && before.stream().noneMatch(PROSE.asMatchPredicate());
        Column column = column(side + number, mayBeBare);
        columns.add(column);
        before = column.cells();
      }
    }
    columns.add(column(Columns.LAST, false));
    return columns;
  }

  private Column column(String name, boolean mayBeBare) {
    Columns finder = new Columns(separator, name);
    List<String> cells = new ArrayList<>();
    Span cell = new Span();
    int setOff = 0;
    for (FoundTimestamp match : judged) {
      finder.find(match.line(), match.start(), match.end(), cell);
      cells.add(cell.toString());
      setOff += finder.isSetOff() ? 1 : 0;
    }
    boolean isSetOff = setOff >= EVERY_LINE * cells.size();
    return new Column(
        name, cells, isSetOff || (mayBeBare && cells.stream().noneMatch(ALSO_WORDS::contains)));
  }

  private boolean isClock(Column column) {
    return inEveryLine(
            column,
            cell ->
                TIME_LABEL.matcher(cell).matches()
                    && values.kindOf(unlabelled(cell)) == TimeValues.Kind.CLOCK)
        && (column.isPart() || column.cells().get(0).contains("=") || risesWithDates(column));
  }

  /** Among the words of a message, only a time that moves with the log is the log's. */
  private boolean risesWithDates(Column column) {
    List<String> stamps =
        IntStream.range(0, judged.size())
            .mapToObj(i -> judged.get(i).second() + " " + column.cells().get(i))
            .toList();
    return stamps.equals(stamps.stream().sorted().toList())
        && Set.copyOf(column.cells()).size() > 2;
  }

  /** Outside columns with separators, a log has one zone, under two names if its clocks change. */
  private boolean isZone(Column column) {
    if (separator == ' ' && Set.copyOf(column.cells()).size() > 2) {
      return false;
    }
    Map<String, Boolean> known = new HashMap<>();
    return inEveryLine(
        column,
        cell ->
            known.computeIfAbsent(
                cell,
                text ->
                    ZONE_LABEL.matcher(text).matches()
                        ? values.isZone(unlabelled(text))
                        : column.isPart() && values.isZone(text)));
  }

  private static boolean inEveryLine(Column column, Predicate<String> test) {
    return column.cells().stream().filter(test).count() >= EVERY_LINE * column.cells().size();
  }

  private static String unlabelled(String cell) {
    Span text = Span.of(cell);
    Columns.dropLabel(text);
    return text.toString();
  }

  char separator() {
    return separator;
  }

  /** Returns the columns that are added to the timestamp. */
  List<String> added() {
    return List.copyOf(added);
  }

  /** Returns the column with the zone, or an empty text. */
  String zone() {
    return zone;
  }

  /** Returns each line's timestamp with the columns added. */
  List<String> joined() {
    Span cell = new Span();
    List<String> all = new ArrayList<>();
    for (FoundTimestamp match : own) {
      StringBuilder text = new StringBuilder(match.text());
      for (String name : added) {
        new Columns(separator, name).find(match.line(), match.start(), match.end(), cell);
        text.append(' ').append(unlabelled(cell.toString()));
      }
      all.add(text.toString());
    }
    return all;
  }
}
