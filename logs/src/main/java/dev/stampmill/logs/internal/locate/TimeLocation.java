package dev.stampmill.logs.internal.locate;

import dev.stampmill.Options;
import dev.stampmill.logs.internal.records.Framing;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the records of one log have their time.
 *
 * @param format the value of {@code log_format}
 * @param dialect what else the format needs to know, such as a CSV file's separator and header
 * @param fields the fields whose values, joined, are the timestamp; in text, the {@link Columns}
 *     that are added to it
 * @param zoneField the field or column with the zone, or empty
 * @param finder in text with such columns, the pattern from whose match they count; else empty
 * @param places in text, where a line's own timestamp may start; none for anywhere
 * @param headerEnd the offset before which all lines are headers
 */
public record TimeLocation(
    String format,
    String dialect,
    List<String> fields,
    String zoneField,
    String finder,
    List<Integer> places,
    long headerEnd)
    implements Serializable {
  public static final String TEXT = "text";

  /** Text whose timestamp is the first match in a line. */
  public static final TimeLocation PLAIN =
      new TimeLocation(TEXT, "", List.of(), "", "", List.of(), 0);

  public boolean isText() {
    return format.equals(TEXT);
  }

  public TimeLocation withFields(List<String> ofTime, String ofZone) {
    return new TimeLocation(
        format, dialect, List.copyOf(ofTime), ofZone, finder, places, headerEnd);
  }

  public TimeLocation withoutZoneField() {
    return withFields(fields, "");
  }

  public Locator newLocator(Options options) {
    return isText()
        ? new TextLocator(this, options)
        : new FieldLocator(Formats.named(format).newScanner(dialect), fields, zoneField);
  }

  public @Nullable Framing newFraming() {
    return isText() ? null : Formats.named(format).newFraming(dialect);
  }

  /** Returns whether a line can be understood without those before it. */
  public boolean linesStandAlone(boolean multiline) {
    return isText() || Formats.named(format).linesStandAlone(dialect, multiline);
  }
}
