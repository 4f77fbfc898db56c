package dev.stampmill.sql;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the two settings that SQL can spell in more than one way: the pattern and the options. */
final class SqlSettings {
  static final String PATTERN = "pattern";
  static final String OPTIONS = "options";

  private SqlSettings() {}

  /** Checks a string or an array, and gives it back. */
  static Object alternatives(Object pattern) {
    if (pattern instanceof List<?> alternatives && alternatives.stream().anyMatch(a -> a == null)) {
      throw new PatternException("The array of patterns holds a NULL");
    }
    return pattern;
  }

  /** Compiles a string or an array. */
  static DateTimePattern compile(Object pattern, Options options) {
    return DateTimePattern.compile(texts(pattern), options);
  }

  /** Compiles the pattern of a call. */
  static DateTimePattern compile(Call call) {
    return compile(call.setting(PATTERN, Object.class), call.options());
  }

  /** Returns 0, 3, 6 or 9: the most digits of a second that a pattern is written for. */
  static int fractionDigits(Object pattern, Options options) {
    return compile(pattern, options).fractionDigits();
  }

  /** Gives the alternatives of a string or an array. */
  static List<String> texts(Object pattern) {
    return alternatives(pattern) instanceof List<?> alternatives
        ? alternatives.stream().map(String.class::cast).toList()
        : DateTimePattern.split((String) pattern);
  }

  /** Reads a string or a map. */
  static Options options(Object value) {
    Options options =
        value instanceof Map<?, ?> map ? Options.of(strings(map)) : Options.parse((String) value);
    if (options.referenceIsNow()) {
      throw new PatternException(
          "SQL functions never read the clock, so reference_time cannot be now:"
              + " pass CURRENT_TIMESTAMP as the fourth argument");
    }
    return options;
  }

  private static Map<String, String> strings(Map<?, ?> map) {
    Map<String, String> strings = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          if (key == null || value == null) {
            throw new PatternException("The map of options holds a NULL");
          }
          strings.put((String) key, (String) value);
        });
    return strings;
  }
}
