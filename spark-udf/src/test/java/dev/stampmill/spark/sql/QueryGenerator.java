package dev.stampmill.spark.sql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Writes queries in which calls that can fail stand behind guards, or sometimes before them. */
final class QueryGenerator {
  /**
   * The rows to query. A row is bad in all of its texts at once, and then {@code number} is no
   * number, so that any guard protects any call, and an ANSI cast too.
   */
  static final String ROWS =
      """
      SELECT id, bad, if(id % 5 = 0, 404, 200) AS status, if(bad, 'x', string(id)) AS number,
             s, if(id % 31 = 3, NULL, named_struct('inner', named_struct('s', s), 'at', received)) AS event,
             if(id % 2 = 0 OR bad, s, date_format(ts, 'dd/MM/yyyy')) AS mixed,
             concat('10.0.0.', id % 7, ' - - [', s, '] "GET /"') AS line,
             if(bad, 'Feb 30 00:00:00', date_format(ts, 'MMM d HH:mm:ss')) AS syslog, received,
             binary(s) AS bytes, if(bad, 20210230, int(date_format(ts, 'yyyyMMdd'))) AS day,
             if(bad, -7, unix_seconds(ts)) AS seconds, if(bad, -7, unix_seconds(ts) + 0.25D) AS real,
             if(bad, -7, unix_seconds(ts) + 0.50) AS exact
      FROM (SELECT *, if(id % 37 = 5, NULL, ts + INTERVAL 1 DAY) AS received,
                   CASE WHEN id % 19 = 7 THEN NULL WHEN NOT bad THEN string(date(ts))
                        ELSE array('bad', '2021-02-30', '', repeat('é', 600))[id % 4] END AS s
            FROM (SELECT id, id > 100 AND id % 13 = 0 AS bad,
                         timestamp_seconds(1500000000 + id % 40 * 7000003) AS ts
                  FROM range(0, 700, 1, 1)))\
      """;

  private static final List<String> ARGUMENTS =
      List.of(
          "s, '%F'",
          "s, '%F'",
          "s, '%F', 'zone=Asia/Tokyo'",
          "event.inner.s, '%F'",
          "mixed, '%F || %d/%m/%Y'",
          "line, '%F', 'match=anywhere'",
          "syslog, '%b %e %T', 'year=2020', received",
          "syslog, '%b %e %T', 'year=2020', event.at",
          "syslog, '%b %e %T', '', TIMESTAMP '2019-06-01'",
          "bytes, '%F'",
          "day, '%Y%m%d'",
          "seconds, '{epoch}'",
          "real, '{epoch}'",
          "exact, '{epoch}'",
          "trim(s), '%F'");

  private final Random random;
  private final String usualArguments;

  QueryGenerator(long seed) {
    random = new Random(seed);
    random.nextLong(); // The first values of neighbouring seeds are alike.
    usualArguments = pick(ARGUMENTS);
  }

  /** A query of the table {@code t} that fails, if at all, in one task. */
  String query() {
    String where = random.nextInt(5) == 0 ? "" : " WHERE " + conditions();
    String rows = "SELECT id, " + time() + " AS a, " + value() + " AS b FROM t" + where;
    return switch (random.nextInt(9)) {
      case 0 -> rows + " LIMIT " + pick(List.of(1, 60, 300));
      case 1 -> "SELECT max(%s), count(%s) FROM t%s".formatted(time(), value(), where);
      case 2 ->
          "SELECT %s, min(%s) FILTER (WHERE %s) FROM t%s GROUP BY 1"
              .formatted(value(), time(), guard(), where);
      case 3 -> "SELECT a, a, b FROM (%s) WHERE a %s".formatted(rows, comparison());
      case 4 ->
          "SELECT * FROM (%s) %s JOIN (SELECT DISTINCT try_strptime(s, '%%F') AS a FROM t) USING (a)"
              .formatted(rows, pick(List.of("INNER", "LEFT", "LEFT SEMI", "LEFT ANTI")));
      case 5 ->
          "SELECT %s FROM (SELECT *, strptime_result(%s) AS r FROM t%s) WHERE %s"
              .formatted(
                  pick(List.of("r", "r.*", "r.ts, r.error_code", "r.error_message, " + time())),
                  arguments(),
                  where,
                  pick(List.of("true", "r.ts IS NULL", "r.error_code IS NULL", "r IS NOT NULL")));
      case 6 -> "SELECT * FROM t WHERE " + conditions();
      default -> rows;
    };
  }

  private String conditions() {
    List<String> conditions = new ArrayList<>(List.of(guard()));
    for (int more = random.nextInt(3); more > 0; more--) {
      conditions.add(condition());
    }
    if (random.nextInt(4) == 0) {
      Collections.shuffle(conditions, random);
    }
    return String.join(" AND ", conditions);
  }

  private String guard() {
    return pick(
        List.of(
            "try_strptime(%s) IS NOT NULL".formatted(arguments()),
            "try_strptime_date(%s) IS NOT NULL".formatted(arguments()),
            "try_strptime(%s) %s".formatted(arguments(), comparison()),
            "strptime_result(%s).ts IS NOT NULL".formatted(arguments()),
            "strptime_result(%s).error_code IS NULL".formatted(arguments()),
            "s IS NOT NULL AND try_strptime(s, '%Y') IS NULL AND length(s) > 9 AND 1 / nvl(length(s), 0) > 0 AND NOT bad",
            "NOT bad",
            "id % 7 < 5 AND status = 200"));
  }

  private String condition() {
    return pick(
        List.of(
            time() + " " + comparison(),
            "strptime(%s) %s".formatted(arguments(), comparison()),
            "CAST(number AS INT) > 50",
            "status = 200",
            "event IS NOT NULL",
            "(bad OR strptime_date(%s) IS NOT NULL)".formatted(arguments())));
  }

  private String comparison() {
    return pick(List.of("> '2020-01-01'", "< '2022-01-01'", "IS NOT NULL"));
  }

  private String time() {
    return pick(
        List.of(
            "strptime(%s)".formatted(arguments()),
            "try_strptime(%s)".formatted(arguments()),
            "strptime_result(%s).ts".formatted(arguments()),
            "coalesce(try_strptime(mixed, '%F'), try_strptime(mixed, '%d/%m/%Y'))",
            "coalesce(try_strptime(s, '%Y-%d-%m'), try_strptime(s, '%F'), try_strptime(mixed, '{auto}'))",
            "coalesce(try_strptime(%s), try_strptime(%s))".formatted(arguments(), arguments()),
            "coalesce(try_strptime(line, '%F', 'match=anywhere'), try_strptime(line, '%y.0.0', 'match=anywhere'))",
            "coalesce(try_strptime(mixed, '%F'), strptime(mixed, '%d/%m/%Y'))",
            "CASE WHEN %s THEN strptime(%s) END".formatted(guard(), arguments()),
            "if(bad, NULL, strptime(%s))".formatted(arguments())));
  }

  private String value() {
    return pick(
        List.of(
            time(),
            "strptime_date(%s)".formatted(arguments()),
            "try_strptime_ntz(%s)".formatted(arguments()),
            "strptime_result(%s).%s"
                .formatted(
                    arguments(),
                    pick(
                        List.of(
                            "matched_pattern", "error_code", "error_position", "error_message"))),
            "CAST(number AS INT)",
            "exists(array(1, 2), n -> NOT bad AND strptime(%s) IS NULL)".formatted(arguments())));
  }

  private String arguments() {
    return random.nextInt(4) == 0 ? pick(ARGUMENTS) : usualArguments;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
