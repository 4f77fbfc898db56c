package dev.stampmill.logs.internal.parse;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parsers of one pattern, under the options that a row's zone and its neighbours call for. */
final class Parsers {
  static final int NO_YEAR = -1;

  /** Each costs some memory, and a file could name any number of offsets. */
  private static final int MOST_KEPT = 128;

  /**
   * How a parser differs from the pattern's own.
   *
   * @param zone null for the option's
   * @param later whether a repeated wall clock gets the later offset
   */
  record Variant(Target target, @Nullable ZoneId zone, int year, boolean later) {}

  private final DateTimePattern pattern;
  private final Map<Variant, DateTimeParser> made = new HashMap<>();

  Parsers(DateTimePattern pattern) {
    this.pattern = pattern;
  }

  DateTimeParser get(Variant variant) {
    if (made.size() >= MOST_KEPT && !made.containsKey(variant)) {
      made.clear();
    }
    return made.computeIfAbsent(variant, this::make);
  }

  private DateTimeParser make(Variant variant) {
    Options options = pattern.options();
    if (variant.zone() != null) {
      options = options.with("zone", variant.zone().getId());
    }
    if (variant.year() != NO_YEAR) {
      options = options.with("year", String.valueOf(variant.year()));
    }
    if (variant.later()) {
      options = options.withDefault("dst_overlap", "later");
    }
    if (variant.target() != Target.INSTANT) {
      options = unbounded(options).with("check_weekday", "false");
    }
    DateTimePattern changed =
        options.equals(pattern.options())
            ? pattern
            : DateTimePattern.compile(pattern.alternatives(), options);
    return changed.newParserWithReference(variant.target());
  }

  static Options unbounded(Options options) {
    return options.without("min_time").without("max_time").without("max_future");
  }
}
