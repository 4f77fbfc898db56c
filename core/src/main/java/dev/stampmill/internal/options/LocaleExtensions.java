package dev.stampmill.internal.options;

import dev.stampmill.PatternException;
import java.time.format.DecimalStyle;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calendar and the digits that a locale's tag names with {@code -u-ca-} and {@code -u-nu-}. */
final class LocaleExtensions {
  /** The values of the option {@code calendar}, by their names in a tag. */
  private static final Map<String, String> CALENDARS =
      Map.of(
          "gregory", "iso",
          "iso8601", "iso",
          "buddhist", "buddhist",
          "japanese", "japanese",
          "roc", "minguo",
          "islamic-umalqura", "hijrah");

  private LocaleExtensions() {}

  /** Refuses what could not be obeyed. */
  static void check(Locale locale) {
    String calendar = locale.getUnicodeLocaleType("ca");
    if (calendar != null && !CALENDARS.containsKey(calendar)) {
      throw new OptionValues.Expected(
          "a calendar after -u-ca- that is gregory, iso8601, buddhist, japanese, roc or islamic-umalqura");
    }
    String digits = locale.getUnicodeLocaleType("nu");
    char zero = zeroDigit(locale);
    if (digits != null
        && !digits.equals("latn")
        && (zero == '0' || Character.digit(zero + 9, 10) != 9)) {
      throw new OptionValues.Expected(
          "decimal digits after -u-nu- that this JDK has, such as latn, arab or thai");
    }
  }

  /** Returns the zero of the digits that the tag names, or else ASCII's. */
  static char zeroDigit(Locale locale) {
    String digits = locale.getUnicodeLocaleType("nu");
    // For digits that it lacks the JDK gives the language's own, and English has ASCII's.
    return digits == null
        ? '0'
        : DecimalStyle.of(Locale.forLanguageTag("en-u-nu-" + digits)).getZeroDigit();
  }

  /** Returns the calendar that the option or the tag names. A fiscal one builds on ISO's. */
  static String calendar(Locale locale, @Nullable String given) {
    String type = locale.getUnicodeLocaleType("ca");
    String tagged = type == null ? "iso" : CALENDARS.getOrDefault(type, "iso");
    if (given == null) {
      return tagged;
    }
    if (type != null && !tagged.equals(CALENDARS.containsValue(given) ? given : "iso")) {
      throw new PatternException(
          "Option locale names the calendar %s, but option calendar is %s; leave one of them out"
              .formatted(type, given));
    }
    return given;
  }
}
