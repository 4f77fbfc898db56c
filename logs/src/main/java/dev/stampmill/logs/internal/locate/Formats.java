package dev.stampmill.logs.internal.locate;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The formats with fields. */
public final class Formats {
  /** In the order in which they are tried. */
  public static final List<Format> ALL =
      List.of(new W3c(), new Cri(), Json.DOCKER, Json.PLAIN, new Cef(), new Logfmt(), new Csv());

  private static final Pattern TIMED = Pattern.compile("^\\W?\\d{9}|^\\S.{0,80}?\\d:\\d\\d:\\d\\d");

  private Formats() {}

  public static Format named(String name) {
    return ALL.stream()
        .filter(format -> format.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No log format is called " + name));
  }

  /**
   * Returns whether a log consists of the lines that pass a test. Stack traces among them say
   * nothing against that, but lines with a time of their own do: the records may be their payload.
   */
  static boolean consistOf(List<String> lines, Predicate<String> isRecord) {
    int records = 0;
    int others = 0;
    boolean recordFirst = false;
    for (String line : lines) {
      if (isRecord.test(line)) {
        recordFirst |= others == 0;
        records++;
      } else if (TIMED.matcher(line).lookingAt()) {
        others++;
      }
    }
    return records > 4 * others || (recordFirst && records >= others);
  }
}
