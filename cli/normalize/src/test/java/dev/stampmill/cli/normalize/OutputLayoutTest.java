package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --to}, {@code --partition-by} and {@code --sort}. DuckDB reads the Parquet. */
class OutputLayoutTest {
  @TempDir Path folder;
  private Path logs;
  private Path out;

  @BeforeEach
  void nameFolders() throws IOException {
    logs = Files.createDirectory(folder.resolve("logs"));
    out = folder.resolve("out");
  }

  @Test
  void parquetHasInstantsInUtcAndTheFieldsOfTheJson() throws Exception {
    Files.write(
        logs.resolve("app.log"),
        List.of(
            "1969-12-31T23:59:59.9999999Z old",
            "2021-03-04T00:30:00.25+01:00 café",
            "2021-02-30T00:00:00.0Z bad"),
        ISO_8859_1);
    run(logs, "-o", out, "-p", "%FT%T.%f%z", "--to", "parquet", "--partition-by", "hour")
        .succeeded();

    assertThat(
            query(
                "SELECT concat_ws(' | ', typeof(ts), epoch_us(ts), dt, hour, line, \"offset\","
                    + " decode(from_base64(raw_base64)[1:4])) FROM '%s/events/*/*/*.parquet' ORDER BY ts"))
        .containsExactly(
            "TIMESTAMP WITH TIME ZONE | -1 | 1969-12-31 | 23 | 1969-12-31T23:59:59.9999999Z old | 0",
            "TIMESTAMP WITH TIME ZONE | 1614814200250000 | 2021-03-03 | 23"
                + " | 2021-03-04T00:30:00.25+01:00 caf\uFFFD | 33 | 2021");
    assertThat(
            query(
                "SELECT concat_ws(' | ', source, error_code, error_position, error_message)"
                    + " FROM '%s/dead-letters/*.parquet'"))
        .singleElement()
        .asString()
        .startsWith(logs.resolve("app.log") + " | INVALID_DATE | 9 | Cannot read");

    Files.write(logs.resolve("app.log"), lines(0, 5));
    run(logs, "-o", out, "--overwrite").succeeded();
    assertThat(Folders.list(out.resolve("events")))
        .map(Folders::name)
        .containsExactly("part-0.jsonl");
  }

  @Test
  void sortMergesAllInputsAndKeepsTheOrderWithinAnInstant() throws Exception {
    Random random = new Random(1);
    for (String name : List.of("a", "b", "c")) {
      List<String> lines =
          random
              .longs(3000, -500, 500)
              .mapToObj(step -> Instant.ofEpochMilli(step * 250) + " event")
              .toList();
      Files.write(logs.resolve(name), lines);
    }
    run(logs, "-o", out, "-p", "{auto}", "--sort", "--parallelism", 2).succeeded();

    List<Map<String, Object>> events = events(out);
    assertThat(events)
        .hasSize(9000)
        .isSortedAccordingTo(
            Comparator.comparing((Map<String, Object> row) -> Instant.parse((String) row.get("ts")))
                .thenComparing(row -> Integer.toUnsignedLong(row.get("source").hashCode()))
                .thenComparing(row -> (Integer) row.get("offset")));
    Run filter = run(logs, "-p", "{auto}", "--sort", "--parallelism", 2).succeeded();
    assertThat(filter.out()).isEqualTo(Files.readString(out.resolve("events/part-0.jsonl")));
  }

  @Test
  void eachDayIsOnePartAndACleanLogHasAnEmptyTableOfDeadLetters() throws Exception {
    for (String name : List.of("a", "b")) {
      List<String> lines = new ArrayList<>();
      for (int hour = 0; hour < 20 * 24; hour++) {
        lines.add(Instant.ofEpochSecond(hour * 3600L) + " " + name);
      }
      Files.write(logs.resolve(name), lines);
    }
    run(logs, "-o", out, "--to", "parquet", "--partition-by", "day", "--parallelism", 2)
        .succeeded();
    assertThat(
            query(
                "SELECT count(*) FROM read_parquet('%s/events/*/*', filename = true)"
                    + " WHERE epoch_us(ts) = epoch_us(dt) + 3600000000 * (\"offset\" // 23 %% 24)"
                    + " GROUP BY filename"))
        .hasSize(20)
        .containsOnly("48");
    assertThat(query("SELECT error_code FROM '%s/dead-letters/*.parquet'")).isEmpty();
  }

  @Test
  void followWritesPartitionsAndResumesOnlyInTheSameLayout() throws Exception {
    Files.write(logs.resolve("app.log"), lines(0, 100));
    Path day = out.resolve("events/dt=2020-09-13");
    StopSignal stop = new StopSignal();
    Object[] flags = {
      logs,
      "-o",
      out,
      "-p",
      PATTERN,
      "--follow",
      "--to=parquet",
      "--partition-by=day",
      "-Dexecution.checkpointing.interval=200ms"
    };
    CompletableFuture<Run> following =
        CompletableFuture.supplyAsync(() -> run(stop, new byte[0], flags));
    await(
        "a part",
        () ->
            following.isDone()
                || Folders.list(day).stream()
                    .anyMatch(part -> !Folders.name(part).startsWith(".")));
    stop.request();
    following.get().succeeded();
    assertThat(query("SELECT line FROM '%s/events/*/*.parquet'")).hasSize(90);

    run(logs, "-o", out, "--follow", "--to=parquet").failed(2, "--partition-by");
    run(logs, "-o", out, "--follow", "--partition-by=day").failed(2, "--to");
  }

  @Test
  void layoutsThatCannotBeMetAreRefused() {
    run(logs, "--to", "parquet").failed(2, "--out");
    run(logs, "--partition-by", "day").failed(2, "--out");
    run(logs, "-o", out, "--sort", "--follow").failed(2, "--sort");
    run(logs, "-o", "kafka://127.0.0.1:1/events", "--sort").failed(2, "--sort");
    run(logs, "-o", out, "--to", "orc").failed(2, "orc");
  }

  /** Returns the first column; {@code %s} in the query is the output folder. */
  private List<String> query(String sql) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duckdb.createStatement()) {
      statement.execute("SET autoinstall_known_extensions = false");
      try (ResultSet rows = statement.executeQuery(sql.formatted(out))) {
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
    }
    return values;
  }
}
