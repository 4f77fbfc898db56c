package dev.stampmill.examples;

import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.SqlFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A call and what both engines must answer. {@code sql-examples/parsing.txt} gives the format. */
public record SqlExample(String call, ZoneId zone, Outcome outcome, String expected) {
  private static final ZoneId UTC = ZoneId.of("UTC");
  private static final String ARROW = " => ";
  private static final String SET_ZONE = "SET ZONE ";
  private static final Pattern MANUAL_LINE = Pattern.compile("(?m)^SELECT (.+); +-- (.+)$");

  /** How a call ends. For the last two, the expected text is a part of the message. */
  public enum Outcome {
    VALUE,
    REFUSED,
    FAILS
  }

  /** The examples of the table, of the declarations, of the manual and of the README. */
  static List<SqlExample> all() throws IOException {
    List<SqlExample> examples = new ArrayList<>(table());
    for (SqlFunction function : FunctionCatalog.all()) {
      examples.add(of(function.example().call(), UTC, function.example().result()));
    }
    Stream.of(ProjectFiles.manual(), ProjectFiles.resolve("README.md"))
        .filter(Files::exists)
        .flatMap(page -> MANUAL_LINE.matcher(ProjectFiles.read(page)).results())
        .forEach(line -> examples.add(of(line.group(1), UTC, line.group(2))));
    return examples.stream().distinct().toList();
  }

  static List<SqlExample> table() throws IOException {
    List<SqlExample> examples = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(ProjectFiles.resolve("sql/src/test/resources/sql-examples"))) {
      for (Path file : files.sorted().toList()) {
        ZoneId zone = UTC;
        for (String line : Files.readAllLines(file)) {
          if (line.startsWith(SET_ZONE)) {
            zone = ZoneId.of(line.substring(SET_ZONE.length()).strip());
          } else if (!line.isBlank() && !line.startsWith("#")) {
            int arrow = line.indexOf(ARROW);
            examples.add(
                of(line.substring(0, arrow), zone, line.substring(arrow + ARROW.length())));
          }
        }
      }
    }
    return examples;
  }

  boolean isAggregate() {
    return call.contains("infer_pattern(");
  }

  private static SqlExample of(String call, ZoneId zone, String answer) {
    for (Outcome outcome : List.of(Outcome.REFUSED, Outcome.FAILS)) {
      if (answer.startsWith(outcome + " ")) {
        return new SqlExample(call.strip(), zone, outcome, answer.split(" ", 2)[1]);
      }
    }
    return new SqlExample(call.strip(), zone, Outcome.VALUE, answer);
  }
}
