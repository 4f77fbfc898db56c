package dev.stampmill.cli;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A call to paste into a query.
 *
 * @param needsYear whether the text has no year, and no option gives one
 */
record ReadySql(
    String function,
    String column,
    String pattern,
    Map<String, String> options,
    boolean needsYear) {
  /** The options that supply a year, and those for which a sound pattern can be refused. */
  private static final Set<String> BESIDE_THE_PATTERN =
      Set.of("year", "reference_time", "min_time", "max_time", "max_future", "strict");

  /** Returns the call that reads a column with an inferred pattern. */
  static ReadySql of(String column, String pattern, Options given) {
    Map<String, String> options = new HashMap<>(given.asMap());
    options.keySet().removeAll(Set.of("encoding", "log_format", "unreadable"));
    options.remove("syntax");
    options.remove("reference_time", "now");

    Map<String, String> plain = new HashMap<>(options);
    plain.keySet().removeAll(BESIDE_THE_PATTERN);
    DateTimePattern alone = DateTimePattern.compile(pattern, Options.of(plain));
    // An instant always needs a year; BEST needs one only if the pattern has part of a date.
    boolean lacksYear = !canRead(alone, Target.BEST);
    boolean timeOnly = !lacksYear && !canRead(alone, Target.INSTANT);
    return new ReadySql(
        timeOnly ? "try_strptime_time" : "try_strptime",
        column,
        pattern,
        options,
        lacksYear && !options.containsKey("year") && !options.containsKey("reference_time"));
  }

  private static boolean canRead(DateTimePattern pattern, Target target) {
    try {
      pattern.newParser(target);
      return true;
    } catch (PatternException refused) {
      return false;
    }
  }

  /** Spark reads backslash escapes in a literal, and some versions drop a doubled quote. */
  String forSpark() {
    return call(text -> text.replace("\\", "\\\\").replace("'", "\\'"));
  }

  String forFlink() {
    return call(text -> text.replace("'", "''"));
  }

  private String call(UnaryOperator<String> escape) {
    boolean needsReference =
        needsYear || (options.containsKey("max_future") && !options.containsKey("reference_time"));
    StringBuilder call = new StringBuilder(function + "(`" + column.replace("`", "``") + "`");
    call.append(", '").append(escape.apply(pattern)).append('\'');
    if (!options.isEmpty() || needsReference) {
      String pairs =
          new TreeMap<>(options)
              .entrySet().stream()
                  .map(option -> option.getKey() + "=" + option.getValue())
                  .collect(Collectors.joining("; "));
      call.append(", '").append(escape.apply(pairs)).append('\'');
    }
    return call.append(needsReference ? ", CURRENT_TIMESTAMP)" : ")").toString();
  }
}
