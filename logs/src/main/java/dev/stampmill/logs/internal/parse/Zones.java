package dev.stampmill.logs.internal.parse;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Reads a zone that stands by itself, as {@code %Z} and the option {@code zone} would. */
public final class Zones {
  static final int LONGEST = 64;

  private final Options options;
  private final DateTimePattern probe;

  public Zones(Options given) {
    options = given;
    Options plain = Parsers.unbounded(given).with("match", "whole").without("syntax");
    probe = DateTimePattern.compile("%F %R %Z", plain.without("strict").without("calendar"));
  }

  /** Returns the zone that a text names, or null. */
  public @Nullable ZoneId read(String text) {
    if (text.isBlank() || text.length() > LONGEST) {
      return null;
    }
    ZonedDateTime winter = at("2025-01-15", text);
    ZonedDateTime summer = at("2025-07-15", text);
    if (winter != null && summer != null) {
      // An abbreviation such as PST names one offset of its region, and keeps it all year.
      boolean fixed = !text.contains("/") && winter.getOffset().equals(summer.getOffset());
      return fixed ? winter.getOffset() : winter.getZone();
    }
    try {
      return text.matches(".*\\p{Ll}.*") ? options.with("zone", text).zone() : null;
    } catch (PatternException notZone) {
      return null;
    }
  }

  private @Nullable ZonedDateTime at(String date, String zone) {
    String text = date + " 12:00 " + zone;
    return probe.newParser().parse(text) ? probe.parseZonedDateTime(text) : null;
  }
}
