package dev.stampmill.logs.internal.locate;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.lines.Bytes;
import org.jspecify.annotations.Nullable;

/** Takes the time from a line of text, and from the columns in which parts of it lie apart. */
final class TextLocator implements Locator {
  private final int[] places;
  private final @Nullable DateTimeParser finder;
  private final Columns[] parts;
  private final @Nullable Columns zoneColumn;
  private final Bytes joined = new Bytes();
  private boolean searched;

  TextLocator(TimeLocation layout, Options options) {
    places = layout.places().stream().mapToInt(Integer::intValue).toArray();
    finder = layout.finder().isEmpty() ? null : finder(layout.finder(), options);
    char separator = layout.dialect().isEmpty() ? ' ' : layout.dialect().charAt(0);
    parts =
        layout.fields().stream().map(name -> new Columns(separator, name)).toArray(Columns[]::new);
    zoneColumn = layout.zoneField().isEmpty() ? null : new Columns(separator, layout.zoneField());
  }

  private static DateTimeParser finder(String pattern, Options options) {
    return DateTimePattern.compile(pattern, options.with("ignore_rest", "true"))
        .newParserWithReference(Target.FIELDS);
  }

  @Override
  public Finding locate(Span line, Span time, Span zone) {
    time.set(line);
    zone.clear();
    searched = false;
    if (finder == null) {
      return Finding.RECORD;
    }
    if (!line.isReadBy(finder) || !isOwn(line, finder.matchStart())) {
      return Finding.NO_RECORD;
    }
    int start = finder.matchStart();
    int end = finder.matchEnd();
    if (zoneColumn != null) {
      zoneColumn.find(line, start, end, zone);
      Columns.dropLabel(zone);
    }
    if (parts.length > 0) {
      joined.cutTo(0);
      joined.append(line.bytes(), start, end);
      for (Columns part : parts) {
        part.find(line, start, end, time);
        Columns.dropLabel(time);
        joined.append(' ');
        time.appendTo(joined);
      }
      time.set(joined);
    }
    searched = true;
    return Finding.RECORD;
  }

  @Override
  public boolean isOwn(Span time, int index) {
    return searched
        || places.length == 0
        || Place.isAmong(Place.of(time.bytes(), time.start(), index), places);
  }
}
