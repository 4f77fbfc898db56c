package dev.stampmill.internal.options;

import dev.stampmill.internal.zone.LongNames;
import dev.stampmill.support.Spelling;
import java.io.Serial;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Readers of option values. Each throws {@link Expected} for a bad one. */
final class OptionValues {
  static final String NOW = "now";

  /** Stands for {@code locale=C}. */
  static final Locale POSIX = Locale.forLanguageTag("en-US-posix");

  private static final Pattern SHARE =
      Pattern.compile("([0-9]++(\\.[0-9]++)?|\\.[0-9]++)([eE]-?[0-9]++)?");

  private static final DateTimeFormatter MOMENT =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .optionalStart()
          .appendLiteral('T')
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .optionalStart()
          .parseLenient()
          .appendOffset("+HH", "Z")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  /** Says what a value should have been. */
  static final class Expected extends RuntimeException {
    @Serial private static final long serialVersionUID = 1L;

    Expected(String what) {
      super(what, null, false, false);
    }
  }

  /** Loaded only when a locale is named, since listing the JDK's is slow. */
  private static final class Languages {
    static final Set<String> KNOWN =
        Stream.of(Locale.getAvailableLocales())
            .map(Locale::getLanguage)
            .collect(Collectors.toSet());
  }

  private static final class Regions {
    static final Map<String, String> BY_LOWER_CASE =
        ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
  }

  private OptionValues() {}

  static Function<String, Object> oneOf(String... choices) {
    return text -> choose(text, List.of(choices));
  }

  static <E extends Enum<E>> Function<String, Object> oneOf(Class<E> type) {
    List<String> choices = lowerCaseNames(type.getEnumConstants());
    return text -> type.getEnumConstants()[choices.indexOf(choose(text, choices))];
  }

  private static List<String> lowerCaseNames(Enum<?>[] constants) {
    return Stream.of(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }

  private static String choose(String text, List<String> choices) {
    String choice = text.toLowerCase(Locale.ROOT);
    if (!choices.contains(choice)) {
      throw new Expected("one of " + String.join(", ", choices));
    }
    return choice;
  }

  static Boolean flag(String text) {
    return choose(text, List.of("true", "false")).equals("true");
  }

  static Function<String, Object> integer(int least, int most) {
    return text -> {
      int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
      if (value < least || value > most) {
        throw new Expected("a whole number from " + least + " to " + most);
      }
      return value;
    };
  }

  static Double share(String text) {
    double value = SHARE.matcher(text).matches() ? Double.parseDouble(text) : -1;
    if (value < 0 || value > 1) {
      throw new Expected("a share from 0 to 1, such as 0.05");
    }
    return value;
  }

  static Month month(String text) {
    return Month.of(numberOrName(text, Month.values()));
  }

  static DayOfWeek weekday(String text) {
    return DayOfWeek.of(numberOrName(text, DayOfWeek.values()));
  }

  private static int numberOrName(String text, Enum<?>[] constants) {
    List<String> names = lowerCaseNames(constants);
    String typed = text.toLowerCase(Locale.ROOT);
    for (int number = 1; number <= names.size(); number++) {
      if (typed.matches("0?" + number)
          || (typed.length() >= 3 && names.get(number - 1).startsWith(typed))) {
        return number;
      }
    }
    throw new Expected("1 to " + names.size() + ", or a name such as " + names.get(0));
  }

  static List<String> list(String text) {
    List<String> items = Stream.of(text.split(",", -1)).map(String::strip).toList();
    if (items.contains("")) {
      throw new Expected("a list with commas between its items, none of them empty");
    }
    return items;
  }

  static Function<String, Object> names(int count) {
    return text -> {
      List<String> names = list(text);
      if (names.size() != count) {
        throw new Expected(count + " names with commas between them, not " + names.size());
      }
      return names;
    };
  }

  static ZoneId zone(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      String id = Regions.BY_LOWER_CASE.get(text.toLowerCase(Locale.ROOT));
      if (id != null) {
        return ZoneId.of(id);
      }
      return LongNames.region(text).orElseThrow(() -> noZone(text));
    }
  }

  private static Expected noZone(String text) {
    List<String> names = LongNames.all().stream().map(LongNames.Entry::name).toList();
    return new Expected(
        "an IANA id such as "
            + (text.contains("/")
                ? Spelling.nearest(text, Regions.BY_LOWER_CASE.values())
                : "Europe/Paris")
            + (text.contains(" ") ? ", a name such as " + Spelling.nearest(text, names) : "")
            + ", or an offset such as +05:30");
  }

  static Map<String, ZoneId> abbreviations(String text) {
    Map<String, ZoneId> zones = new TreeMap<>();
    for (String entry : list(text)) {
      String[] sides = entry.split("=", 2);
      String name = sides[0].strip().toUpperCase(Locale.ROOT);
      if (sides.length < 2 || !name.matches("\\p{L}{1,32}")) {
        throw new Expected("letters and a zone for each, as in IST=Asia/Kolkata,BST=+06:00");
      }
      if (zones.put(name, zone(sides[1].strip())) != null) {
        throw new Expected("one meaning for " + name);
      }
    }
    return Collections.unmodifiableMap(zones);
  }

  static Object reference(String text) {
    return text.equalsIgnoreCase(NOW) ? NOW : moment(text);
  }

  /** Returns an {@link Instant}, or the {@link LocalDateTime} of a text with no offset. */
  static Object moment(String text) {
    try {
      TemporalAccessor value =
          MOMENT.parseBest(
              text.replace(' ', 'T'), Instant::from, LocalDateTime::from, LocalDate::from);
      if (text.startsWith("+") || text.startsWith("-")) {
        throw new Expected("a year from 0000 to 9999");
      }
      return value instanceof LocalDate date ? date.atStartOfDay() : value;
    } catch (DateTimeException e) {
      throw new Expected("an instant such as 2024-03-04T05:06:07Z");
    }
  }

  static Duration duration(String text) {
    try {
      Duration duration = Duration.parse(text);
      if (duration.isNegative() || duration.toDays() > 3_660_000) {
        throw new Expected("a duration from zero to 10,000 years");
      }
      return duration;
    } catch (DateTimeException e) {
      throw new Expected("an ISO 8601 duration such as PT1H or P2D");
    }
  }

  static Locale locale(String text) {
    if (text.equalsIgnoreCase("C") || text.equalsIgnoreCase("POSIX")) {
      return POSIX;
    }
    try {
      Locale locale = new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
      if (!Languages.KNOWN.contains(locale.getLanguage())) {
        throw new Expected("a language that this JDK has, such as fr or pt-BR");
      }
      LocaleExtensions.check(locale);
      return locale;
    } catch (IllformedLocaleException e) {
      throw new Expected("a BCP 47 tag such as fr or pt-BR, or C");
    }
  }

  static Charset charset(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw new Expected("a character set such as UTF-8, UTF-16LE or windows-1252");
    }
  }
}
