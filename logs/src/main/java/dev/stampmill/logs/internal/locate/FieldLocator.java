package dev.stampmill.logs.internal.locate;

import dev.stampmill.logs.internal.lines.Bytes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the time from named fields. */
public final class FieldLocator implements Locator {
  private static final Pattern NANOSECONDS =
      Pattern.compile("(?i)(.*[._])?(nanos?|nanoOfSecond|nanoseconds?|nsec)");
  private static final int NANO_DIGITS = 9;

  private final Format.Scanner scanner;
  private final WantedFields selection;
  private final int parts;
  private final boolean hasZone;
  private final boolean endsInNanoseconds;
  private final Bytes joined = new Bytes();

  FieldLocator(Format.Scanner scanner, List<String> fields, String zoneField) {
    this.scanner = scanner;
    parts = fields.size();
    hasZone = !zoneField.isEmpty();
    endsInNanoseconds = parts == 2 && isNanoseconds(fields.get(1));
    selection =
        new WantedFields(
            Stream.concat(fields.stream(), Stream.of(zoneField).limit(hasZone ? 1 : 0)).toList());
  }

  /** Returns whether a field counts the nanoseconds of another, to which it is a fraction. */
  public static boolean isNanoseconds(String field) {
    return NANOSECONDS.matcher(field).matches();
  }

  @Override
  public Finding locate(Span record, Span time, Span zone) {
    selection.clear();
    Finding finding = scanner.scan(record.bytes(), record.start(), record.end(), selection);
    if (!finding.hasContent()) {
      time.set(record);
      return finding;
    }
    for (int i = 0; i < (endsInNanoseconds ? 1 : parts); i++) {
      if (!selection.has(i)) {
        return Finding.NO_FIELD;
      }
    }
    if (hasZone) {
      zone.set(selection.value(parts));
    }
    if (parts == 1) {
      time.set(selection.value(0));
    } else {
      join();
      time.set(joined);
    }
    return finding;
  }

  private void join() {
    joined.cutTo(0);
    for (int i = 0; i < parts; i++) {
      Span value = selection.value(i);
      if (i > 0 && endsInNanoseconds) {
        // A count with too many digits gets a blank, and so is refused.
        joined.append(value.length() > NANO_DIGITS ? ' ' : '.');
        for (int digits = value.length(); digits < NANO_DIGITS; digits++) {
          joined.append('0');
        }
      } else if (i > 0) {
        joined.append(' ');
      }
      value.appendTo(joined);
    }
  }

  @Override
  public List<String> headers() {
    return scanner.headers();
  }
}
