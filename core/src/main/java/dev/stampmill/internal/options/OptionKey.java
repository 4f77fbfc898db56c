package dev.stampmill.internal.options;

import static dev.stampmill.internal.options.OptionValues.integer;
import static dev.stampmill.internal.options.OptionValues.names;
import static dev.stampmill.internal.options.OptionValues.oneOf;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.Match;
import dev.stampmill.PatternException;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every option, with its help text and the reader of its value. */
@SuppressWarnings("ImmutableEnumChecker") // The readers are stateless functions.
public enum OptionKey {
  ZONE("Zone of text that has none, and the zone printed in.", OptionValues::zone),
  ZONE_ABBREVIATIONS(
      "Meanings of abbreviations: IST=Asia/Kolkata,BST=+06:00.", OptionValues::abbreviations),
  DST_GAP("A skipped wall clock moves forward or backward, or is an error.", oneOf(DstGap.class)),
  DST_OVERLAP(
      "A repeated wall clock is the earlier or later, or an error.", oneOf(DstOverlap.class)),
  PIVOT_YEAR("Two-digit years from this one up are 19xx, those below 20xx.", integer(0, 100)),
  YEAR("The year of text that has none.", integer(0, 9999)),
  REFERENCE_TIME(
      "An instant, or now. It gives the year or the date to text that has none.",
      OptionValues::reference),
  MATCH("Where the timestamp is: whole, prefix or anywhere.", oneOf(Match.class)),
  IGNORE_REST("Let an offset, am/pm, era or year lie unread beside the match.", OptionValues::flag),
  MIN_TIME("The earliest valid instant.", OptionValues::moment),
  MAX_TIME("The latest valid instant.", OptionValues::moment),
  MAX_FUTURE(
      "How far past the reference time an instant may be, such as PT1H.", OptionValues::duration),
  STRICT("Demand case, blanks, padding and names exactly as printed.", OptionValues::flag),
  LOCALE("The language of names, as a BCP 47 tag, or C.", OptionValues::locale),
  MONTH_NAMES("Twelve month names, with commas between.", names(12)),
  ABBREVIATED_MONTH_NAMES("Twelve short month names.", names(12)),
  DAY_OF_WEEK_NAMES("Seven weekday names, from Monday.", names(7)),
  ABBREVIATED_DAY_OF_WEEK_NAMES("Seven short weekday names, from Monday.", names(7)),
  AM_PM_NAMES("The two halves of the day.", names(2)),
  PREFERRED_DATE("What %x stands for.", text -> text),
  PREFERRED_TIME("What %X stands for.", text -> text),
  PREFERRED_DATETIME("What %c stands for.", text -> text),
  CALENDAR(
      "iso, japanese, buddhist, minguo, hijrah, fiscal, 4-4-5, 4-5-4 or 5-4-4.",
      oneOf(
          "iso", "japanese", "buddhist", "minguo", "hijrah", "fiscal", "4-4-5", "4-5-4", "5-4-4")),
  FISCAL_START_MONTH("The first month of the year under calendar=fiscal.", OptionValues::month),
  FISCAL_YEAR_END("The end of a 4-4-5 year, such as: last saturday of july.", text -> text),
  FISCAL_YEAR_LABEL(
      "A fiscal year is named for the year of its end or its start.", oneOf("end", "start")),
  WEEK_START("The first day of the week in calendar functions.", OptionValues::weekday),
  DAY_START_HOUR("Hours before this one belong to the day before, as 24 and up.", integer(0, 23)),
  CHECK_WEEKDAY("Refuse a weekday that contradicts the date.", OptionValues::flag),
  DATE_ORDER("dmy, mdy or ymd, for {auto} and inference.", oneOf("dmy", "mdy", "ymd")),
  SERIAL("1900 or 1904: the epoch of spreadsheet serial numbers.", oneOf("1900", "1904")),
  PARSERS("The parsers that {auto} tries, in order.", OptionValues::list),
  SYNTAX(
      "strftime, mnemonic or java; or, never detected, postgres, mysql, joda or go.",
      oneOf("strftime", "mnemonic", "java", "postgres", "mysql", "joda", "go")),
  PRECISION("Fraction digits of a Flink result, 0 to 9.", integer(0, 9)),
  ENCODING("The character set of a log that has no byte-order mark.", OptionValues::charset),
  LOG_FORMAT(
      "A log's format: auto, text, json, logfmt, csv, w3c, cef, cri or docker.",
      oneOf("auto", "text", "json", "logfmt", "csv", "w3c", "cef", "cri", "docker")),
  TIME_FIELD(
      "The field with the event's time: ts, event.created, or several such as date,time,tz.",
      OptionValues::list),
  UNREADABLE(
      "A log that cannot be read to its end: fail, or dead_letter.", oneOf("fail", "dead_letter")),
  MULTILINE("Join lines that have no timestamp to the event before them.", OptionValues::flag),
  QUIET_TIME(
      "How long a followed log stands still before its last event is closed, such as PT3S.",
      OptionValues::duration),
  MAX_ERROR_RATE("Fail once this share of a log's rows is bad, such as 0.05.", OptionValues::share);

  private static final int LONGEST_VALUE = 16_384;
  private static final Pattern SECOND_OPTION = Pattern.compile("[, &][a-z_]{4,}+=");
  private static final Map<String, OptionKey> BY_KEY =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(OptionKey::key, key -> key));

  private final String key = name().toLowerCase(Locale.ROOT);
  private final String description;
  private final Function<String, Object> reader;

  OptionKey(String description, Function<String, Object> reader) {
    this.description = description;
    this.reader = reader;
  }

  /** Returns the option of a key, in any case and with dashes or underscores. */
  public static OptionKey of(@Nullable String name) {
    String typed = String.valueOf(name).strip();
    OptionKey key = BY_KEY.get(typed.toLowerCase(Locale.ROOT).replace('-', '_'));
    if (key == null) {
      throw new PatternException(
          "Unknown option "
              + Quoting.quote(typed)
              + "; the nearest is "
              + nearest(typed.toLowerCase(Locale.ROOT)));
    }
    return key;
  }

  /** A key that holds the word, as pivot_year holds pivot, is nearer than its letters make it. */
  private static String nearest(String typed) {
    List<String> related =
        BY_KEY.keySet().stream()
            .filter(key -> (typed.length() > 2 && key.contains(typed)) || typed.endsWith(key))
            .toList();
    return typed.equals("tz")
        ? ZONE.key
        : Spelling.nearest(typed, related.isEmpty() ? BY_KEY.keySet() : related);
  }

  public String key() {
    return key;
  }

  public String description() {
    return description;
  }

  /** Returns a valid value without the blanks at its ends, and refuses any other. */
  public String check(@Nullable String value) {
    if (value == null || value.isBlank()) {
      throw new PatternException("Option " + key + " has no value");
    }
    if (value.length() > LONGEST_VALUE) {
      throw new PatternException("Option " + key + " is longer than 16,384 characters");
    }
    String stripped = value.strip();
    read(stripped);
    return stripped;
  }

  Object read(String value) {
    try {
      return reader.apply(value);
    } catch (OptionValues.Expected e) {
      throw new PatternException(
          "Option "
              + key
              + " cannot be "
              + Quoting.quote(value)
              + ": expected "
              + e.getMessage()
              + (SECOND_OPTION.matcher(value).find()
                  ? "; options have semicolons between them"
                  : ""));
    }
  }
}
