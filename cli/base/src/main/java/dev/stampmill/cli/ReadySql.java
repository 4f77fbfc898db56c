package dev.stampmill.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A call to paste into a query.
 *
 * @param needsReference whether the text has no year, and no option gives one
 */
record ReadySql(
    String function,
    String column,
    String pattern,
    Map<String, String> options,
    boolean needsReference) {
  /** Spark reads backslash escapes in a literal, and some versions drop a doubled quote. */
  String forSpark() {
    return call(text -> text.replace("\\", "\\\\").replace("'", "\\'"));
  }

  String forFlink() {
    return call(text -> text.replace("'", "''"));
  }

  private String call(UnaryOperator<String> escape) {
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
