package dev.stampmill.internal.fast;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The texts, all ASCII and of one length, that a layout accepts at one place of a row. */
public record Variation(int start, List<String> texts) {
  private static final List<String> DIGITS =
      IntStream.range(0, 10).mapToObj(Integer::toString).toList();
  private static final List<String> PAIRS =
      IntStream.range(100, 200).mapToObj(number -> Integer.toString(number).substring(1)).toList();

  static Variation ofNumbers(int start, int length, int least, int most) {
    List<String> all = length == 1 ? DIGITS : PAIRS;
    return new Variation(start, all.subList(least, Math.min(most + 1, all.size())));
  }

  /** Takes those of the names that have the length: as given, in capitals and in small letters. */
  static Variation ofNames(int start, int length, List<String> names) {
    return new Variation(
        start,
        names.stream()
            .filter(name -> name.length() == length)
            .flatMap(
                name ->
                    Stream.of(name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT)))
            .toList());
  }

  /** Puts one of the texts into a row. */
  public static void write(String text, byte[] row, int start) {
    for (int i = 0; i < text.length(); i++) {
      row[start + i] = (byte) text.charAt(i);
    }
  }
}
