package dev.stampmill.internal.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.support.Quoting;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks up the words that users write for units, parts, fields and styles. */
public final class Keywords {
  private Keywords() {}

  /** How users spell the constant. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The choice with this spelling, whatever its case and the blanks around it. */
  public static <T> Optional<T> find(String word, T[] choices, Function<T, String> spelling) {
    String wanted = word.strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(choices).filter(each -> spelling.apply(each).equals(wanted)).findFirst();
  }

  /** As {@link #find}, but an unknown word is refused with the list of known ones. */
  public static <T> T require(String what, String word, T[] choices, Function<T, String> spelling) {
    return find(word, choices, spelling)
        .orElseThrow(
            () ->
                new PatternException(
                    "Unknown %s %s: expected one of %s"
                        .formatted(
                            what,
                            Quoting.quote(word),
                            Arrays.stream(choices)
                                .map(spelling)
                                .collect(Collectors.joining(", ")))));
  }
}
