package dev.stampmill.benchmarks;

import java.time.ZonedDateTime;
import java.util.Locale;

/**
 * A column of timestamps in random order, which are distinct except in {@link #DICTIONARY}. Any row
 * can be made from its number alone.
 */
public enum Workload {
  PLAIN("%F %T", "%F %T", "", "yyyy-MM-dd HH:mm:ss"),
  RFC_3339("RFC 3339", "%FT%T.%f%:z", "", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSxxx"),
  ACCESS_LOG("Access log", "%d/%b/%Y:%T %z", "", "dd/MMM/yyyy:HH:mm:ss xx"),
  UNPADDED("Unpadded fields", "%m/%d/%Y %T", "", "M/d/yyyy H:mm:ss"),
  WORDS("Full month names, am/pm", "%B %d, %Y %I:%M:%S %p", "", "MMMM d, yyyy h:mm:ss a"),
  FRACTIONS("Fractions of 0 to 9 digits", "%FT%T%.f%:z", "", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSSSSxxx"),
  REGION("Region zone as an option", "%F %T", "zone=" + Rows.REGION, "yyyy-MM-dd HH:mm:ss"),
  REGION_IN_TEXT("Region zone in the text", "%F %T %Z", "", "yyyy-MM-dd HH:mm:ss VV"),
  SYSLOG("Syslog, no year", "%b %e %T", "reference_time=2025-12-24T00:00:00Z", "MMM ppd HH:mm:ss"),
  ALTERNATIVES("Three alternatives", "%F %T || %FT%T.%f%:z || %d/%b/%Y:%T %z", "", ""),
  ANYWHERE("Anywhere in a log line", "%d/%b/%Y:%T %z", "match=anywhere", "dd/MMM/yyyy:HH:mm:ss xx"),
  TEN_LAYOUTS("Ten layouts mixed", "{auto}", "", ""),
  HALF_BAD("%F %T, half bad", "%F %T", "", "yyyy-MM-dd HH:mm:ss"),
  TENTH_BAD("%F %T, 10% bad", "%F %T", "", "yyyy-MM-dd HH:mm:ss"),
  FIFTIETH_BAD("%F %T, 2% bad", "%F %T", "", "yyyy-MM-dd HH:mm:ss"),
  FILTERED("%F %T behind a filter that keeps 80%", "%F %T", "", "yyyy-MM-dd HH:mm:ss"),
  IN_STRUCT("%F %T in a struct", "%F %T", "", "yyyy-MM-dd HH:mm:ss"),
  TWO_LAYOUTS("Two layouts, half each", "%F %T || %d/%m/%Y %T", "", ""),
  DICTIONARY("3,650 dates in a dictionary", "%F", "", "yyyy-MM-dd"),
  SYSLOG_RECEIVED("Syslog with a reference time column", "%b %e %T", "", "MMM ppd HH:mm:ss");

  /** The year of the rows of {@link #SYSLOG}. */
  public static final int SYSLOG_YEAR = 2025;

  private final String title;
  private final String pattern;
  private final String options;
  private final String letters;

  Workload(String title, String pattern, String options, String letters) {
    this.title = title;
    this.pattern = pattern;
    this.options = options;
    this.letters = letters;
  }

  public String title() {
    return title;
  }

  /** Returns Stampmill's pattern. */
  public String pattern() {
    return pattern;
  }

  /** Returns Stampmill's options. */
  public String options() {
    return options;
  }

  /** Returns the layout in Java's letters, or nothing if the rows have several. */
  public String letters() {
    return letters;
  }

  /** Returns a row. Its text is printed by java.time, so that no answer comes from Stampmill. */
  public Row row(int number) {
    return Rows.make(this, number);
  }

  /** Names a file of these rows. The name changes with the rows, so a stale file is never read. */
  public String fileName(int rows) {
    int fingerprint = 0;
    for (int number = 0; number < 256; number++) {
      fingerprint = 31 * fingerprint + row(number).text().hashCode();
    }
    return String.format(Locale.ROOT, "%s-%d-%08x", name(), rows, fingerprint);
  }

  /** A text, and the value that it stands for unless it was spoilt. */
  public record Row(String text, ZonedDateTime value, boolean valid) {
    /** Returns the right answer, which is 0 for a bad row. */
    public long epochMicros() {
      return valid ? value.toEpochSecond() * 1_000_000 + value.getNano() / 1000 : 0;
    }
  }
}
