package dev.stampmill.internal.names;

import java.time.format.TextStyle;
import java.util.List;

/** The English names, which are ours so that they do not change with the JDK's locale data. */
public final class English {
  public static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  public static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
  public static final List<String> SHORT_MONTHS = cut(MONTHS, 3);
  public static final List<String> SHORT_WEEKDAYS = cut(WEEKDAYS, 3);

  static final List<String> HALVES = List.of("AM", "PM");
  static final List<List<String>> MONTH_FORMS =
      List.of(
          MONTHS,
          SHORT_MONTHS,
          SHORT_MONTHS.stream().map(name -> name.replace("Sep", "Sept")).toList());
  static final List<List<String>> WEEKDAY_FORMS = List.of(WEEKDAYS, SHORT_WEEKDAYS);

  /** The halves of the day that every locale reads, with the Chinese, Japanese and Korean ones. */
  static final List<List<String>> HALF_FORMS =
      List.of(
          HALVES,
          List.of("a.m.", "p.m."),
          List.of("a. m.", "p. m."),
          List.of("上午", "下午"),
          List.of("午前", "午後"),
          List.of("오전", "오후"));

  private English() {}

  static List<String> inStyle(List<String> names, TextStyle style) {
    return style.asNormal() == TextStyle.FULL
        ? names
        : cut(names, style.asNormal() == TextStyle.SHORT ? 3 : 1);
  }

  private static List<String> cut(List<String> names, int length) {
    return names.stream().map(name -> name.substring(0, Math.min(length, name.length()))).toList();
  }
}
