package dev.stampmill.examples;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an engine spells the few things in an example that differ between engines. */
public interface SqlDialect {
  Pattern TOKEN = Pattern.compile("(INSTANT |NTZ )?'((?:[^']|'')*)'|(\\w*)\\(|\\)");

  /** A string literal, given what stands between the quotes in standard SQL. */
  String string(String text);

  String instant(Instant instant, ZoneId sessionZone);

  String wallClock(LocalDateTime wallClock);

  /** The two characters around the elements of an array or a map. */
  String brackets();

  /** Rewrites a call for a query over a table whose column {@code id} is never negative. */
  default String rewrite(String call, ZoneId sessionZone) {
    Deque<String> closers = new ArrayDeque<>();
    return TOKEN
        .matcher(call)
        .replaceAll(
            token -> {
              String text;
              if (token.group(2) != null) {
                text = literal(token.group(1), token.group(2), sessionZone);
              } else {
                text = token.group(3) == null ? closers.pop() : open(token.group(3), closers);
              }
              return Matcher.quoteReplacement(text);
            });
  }

  private String literal(String type, String text, ZoneId sessionZone) {
    if (type == null) {
      return string(text);
    }
    return type.equals("NTZ ")
        ? wallClock(LocalDateTime.parse(text))
        : instant(Instant.parse(text), sessionZone);
  }

  private String open(String name, Deque<String> closers) {
    if (name.equals("COLUMN")) {
      closers.push(" END");
      return "CASE WHEN id >= 0 THEN ";
    }
    String pair = name.equals("ARRAY") || name.equals("MAP") ? brackets() : "()";
    closers.push(pair.substring(1));
    return name + pair.charAt(0);
  }
}
