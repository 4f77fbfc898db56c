package dev.stampmill.flink;

import static dev.stampmill.flink.LogFixtures.CLEAN;
import static dev.stampmill.flink.LogFixtures.CLEAN_ROWS;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.windowing.AllWindowFunction;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;
import org.apache.flink.util.CloseableIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(180)
@SuppressWarnings("try") // Flink's close() declares Exception.
class LogSourceTest {
  @TempDir Path logs;
  @TempDir Path out;

  private final StreamExecutionEnvironment env = LogFixtures.withoutKryo(2, Map.of());

  private DataStream<LogRecord> stream(LogSource.Builder source) {
    return env.fromSource(
        source.pattern("%F %T").build(), WatermarkStrategy.noWatermarks(), "logs");
  }

  private static String describe(LogRecord row) {
    return (row.isEvent() ? row.ts() : row.errorCode()) + " " + row.line();
  }

  @Test
  void everyWayToSaveALogGivesTheCleanResult() throws Exception {
    List<String> files = new ArrayList<>(LogFixtures.saveVariants(logs));
    Path western = Files.writeString(out.resolve("1252.log"), CLEAN, Charset.forName("cp1252"));
    files.add(western.toString());
    DataStream<LogRecord> all =
        stream(LogSource.from(logs.toString()).splitSize(61))
            .union(
                stream(
                    LogSource.from(western.toString())
                        .options(Options.parse("encoding=windows-1252"))));

    Map<String, List<String>> rows =
        all.executeAndCollect(1000).stream()
            .sorted(Comparator.comparingLong(LogRecord::offset))
            .collect(groupingBy(LogRecord::source, mapping(LogSourceTest::describe, toList())));
    assertThat(rows).containsOnlyKeys(files);
    assertThat(rows.values()).containsOnly(CLEAN_ROWS);
  }

  @Test
  void theManualsRecipeRuns() throws Exception {
    LogFixtures.assertRunsRecipe(getClass(), "Log files");
    Files.writeString(logs.resolve("a.log"), CLEAN);
    String folder = logs.toString();
    Sink<String> eventSink = LogFixtures.sink(out.resolve("events"));
    Sink<String> deadLetterSink = LogFixtures.sink(out.resolve("dead"));

    Options options = Options.parse("zone=Europe/Paris; multiline=true");
    FileSource<LogRecord> source = LogSource.from(folder).pattern("%F %T").options(options).build();
    LogStreams log =
        LogStreams.split(
            env.fromSource(source, EventTimes.ofLogs(Duration.ofSeconds(5)), "logs"), options);
    log.events().map(event -> event.ts() + " " + event.line()).sinkTo(eventSink);
    log.deadLetters().map(dead -> dead.errorCode() + " " + dead.line()).sinkTo(deadLetterSink);
    LogSummary summary = LogStreams.summary(env.execute());

    assertThat(LogFixtures.committed(out.resolve("events")))
        .containsExactly(
            "2021-03-04T04:06:07Z 2021-03-04 05:06:07 café “open”",
            "no timestamp",
            "2021-03-04T04:07:09Z 2021-03-04 05:07:09 5 €");
    assertThat(LogFixtures.committed(out.resolve("dead"))).containsExactly(CLEAN_ROWS.get(2));
    assertThat(summary).hasToString("4 lines, 2 events, 1 dead letters {INVALID_DATE=1}");
  }

  @Test
  void eventsFallInTheirWindowsAndDeadLettersMoveNoWatermark() throws Exception {
    Files.writeString(
        logs.resolve("a.log"), CLEAN + "9999-02-30 00:00:00\n2021-03-04 05:07:05 not late\n");
    FileSource<LogRecord> source = LogSource.from(logs.toString()).pattern("%F %T").build();
    env.setParallelism(1);
    DataStream<LogRecord> records =
        env.fromSource(source, EventTimes.ofLogs(Duration.ofSeconds(5)), "logs");
    AllWindowFunction<LogRecord, String, TimeWindow> count =
        (window, events, counts) -> {
          List<LogRecord> all = new ArrayList<>();
          events.forEach(all::add);
          counts.collect(Instant.ofEpochMilli(window.getStart()) + " " + all.size());
        };
    assertThat(
            LogStreams.split(records, Options.NONE)
                .events()
                .windowAll(TumblingEventTimeWindows.of(Duration.ofMinutes(1)))
                .apply(count, Types.STRING)
                .executeAndCollect(10))
        .containsExactly("2021-03-04T05:06:00Z 1", "2021-03-04T05:07:00Z 2");
  }

  @Test
  void countsRowsAndTakesTheYearFromTheFile() throws Exception {
    Path file =
        Files.writeString(logs.resolve("a"), "Mar  4 05:06:07.5 a\nFeb 30 00:00:00\nb\nc\n");
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2019-06-01T00:00:00Z")));
    FileSource<LogRecord> source = LogSource.from(file.toString()).pattern("%b %e %T").build();
    // Rebalancing sends the records through their serializer.
    LogStreams.split(
        env.fromSource(source, WatermarkStrategy.noWatermarks(), "logs").rebalance(), Options.NONE);
    JobExecutionResult result = env.execute();

    assertThat(CounterReporter.of(result.getJobID()))
        .isEqualTo(
            Map.of(
                "stampmill.parsed", 1L,
                "stampmill.error_code.INVALID_DATE.deadLetters", 1L,
                "stampmill.error_code.NO_MATCH.deadLetters", 2L));
    LogSummary summary = LogStreams.summary(result);
    assertThat(summary.latest()).contains(Instant.parse("2019-03-04T05:06:07Z"));
    assertThat(summary.examples().get(ErrorCode.INVALID_DATE).error().message()).contains("day 30");
    assertThat(summary.notes()).hasSize(2).allMatch(note -> note.startsWith(file + ": "));
  }

  @Test
  void theErrorRateIsTheWholeJobsAndEndsItDespiteRestarts() throws Exception {
    Files.writeString(logs.resolve("good.log"), "2021-03-04 05:06:07\n".repeat(97));
    Files.writeString(logs.resolve("bad.log"), "bad\n".repeat(3));
    LogStreams.split(stream(LogSource.from(logs.toString())), Options.parse("max_error_rate=0.04"));
    assertThat(LogStreams.summary(env.execute()).deadLetters()).isEqualTo(3);

    env.enableCheckpointing(60_000);
    LogStreams.split(stream(LogSource.from(logs.toString())), Options.parse("max_error_rate=0.03"));
    assertThatThrownBy(env::execute)
        .hasRootCauseMessage("3 of 100 rows (3.0%) are dead letters, and max_error_rate is 0.03");
  }

  @Test
  void twoLogsInOneTaskAddUpInTheSummary() throws Exception {
    Files.writeString(logs.resolve("a.log"), CLEAN);
    env.setParallelism(1);
    DataStream<LogRecord> records = stream(LogSource.from(logs.toString()));
    LogStreams.split(records, Options.NONE);
    LogStreams.split(records.filter(LogRecord::isEvent), Options.parse("max_error_rate=0.1"));

    LogSummary summary = LogStreams.summary(env.execute());

    assertThat(summary.events()).isEqualTo(4);
    assertThat(summary.deadLetters()).isEqualTo(2);
  }

  @Test
  void batchModeCountsTheSameAndAnEmptyFileNothing() throws Exception {
    Path file = Files.createFile(logs.resolve("a.log"));
    env.setRuntimeMode(RuntimeExecutionMode.BATCH);
    LogStreams.split(stream(LogSource.from(logs.toString())), Options.NONE);
    assertThat(LogStreams.summary(env.execute()).lines()).isZero();

    Files.writeString(file, CLEAN);
    LogStreams.split(stream(LogSource.from(logs.toString()).splitSize(20)), Options.NONE);
    assertThat(LogStreams.summary(env.execute()).lines()).isEqualTo(4);
  }

  @Test
  void aCutOffGzipFailsTheJobByName() throws Exception {
    Path file = LogFixtures.gzip(logs.resolve("a.gz"), CLEAN);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    LogStreams.split(stream(LogSource.from(logs.toString())), Options.NONE);
    assertThatThrownBy(env::execute)
        .hasStackTraceContaining("Cannot read " + file + ": the gzip data is cut off");
  }

  @Test
  void watchingReadsEachNewFileOnceAndWhole() throws Exception {
    String glob = logs + "/*.log";
    try (CloseableIterator<LogRecord> rows =
        stream(LogSource.from(glob).splitSize(10).watch(Duration.ofMillis(50)))
            .executeAndCollect()) {
      for (String name : List.of("2021-03-04T05:06.log", "second.log")) {
        Files.move(Files.writeString(logs.resolve("next.tmp"), CLEAN), logs.resolve(name));
        for (String expected : CLEAN_ROWS) {
          LogRecord row = rows.next();
          assertThat(row.source() + " " + describe(row))
              .isEqualTo(logs.resolve(name) + " " + expected);
        }
      }
    }
  }

  @Test
  void inputsAreFilesFoldersOrGlobs() throws Exception {
    for (String name :
        List.of("a.log", "b[1].txt", "_c.log", "x/d.log", "x/y/e.log", "out/f.log")) {
      Files.createDirectories(logs.resolve(name).getParent());
      Files.writeString(logs.resolve(name), CLEAN);
    }
    assertThat(list("", "/a.log")).containsExactly("a.log", "b[1].txt", "x/d.log", "x/y/e.log");
    assertThat(list("/*.log")).containsExactly("a.log");
    assertThat(list("/**/*.log")).containsExactly("a.log", "x/d.log", "x/y/e.log");
    assertThat(list("/{x,z}/?.log")).containsExactly("x/d.log");
    assertThat(list("/b[1].txt", "/_c.log")).containsExactly("_c.log", "b[1].txt");
  }

  private List<String> list(String... inputs) throws IOException {
    List<String> paths = Arrays.stream(inputs).map(input -> logs + input).toList();
    return sources(new LogInputs(paths, List.of(logs + "/out"), Map.of())).stream()
        .map(source -> logs.relativize(Path.of(source)).toString())
        .sorted()
        .toList();
  }

  private static List<String> sources(LogInputs inputs) throws IOException {
    return inputs.list(false).stream()
        .map(file -> inputs.sourceOf(new org.apache.flink.core.fs.Path(file.path())))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "pom.xml, pom.xml",
    "./pom.xml, ./pom.xml",
    "po?.xml, pom.xml",
    "./po?.xml, ./pom.xml",
    "../docs/log*.md, ../docs/logs.md",
    "../docs/, ../docs/logs.md"
  })
  void sourcesAreSpelledAsGiven(String input, String source) throws IOException {
    assertThat(sources(new LogInputs(List.of(input), List.of(), Map.of()))).contains(source);
  }

  @Test
  void mistakesAreRefusedWhenTheSourceIsBuilt() {
    assertThatThrownBy(() -> LogSource.from("no/such.log").pattern("%F").build())
        .hasMessage("Cannot read no/such.log: no such file or folder");
    assertThatThrownBy(() -> LogSource.from(logs + "/*.log").pattern("%F").build())
        .hasMessage("Cannot read " + logs + "/*.log: no file matches");
    assertThatThrownBy(() -> LogSource.from(logs + "/[a").pattern("%F").build())
        .hasMessageContaining("bad glob");
    assertThatThrownBy(() -> LogSource.from(logs.toString()).pattern("%F %I:%M").build())
        .isInstanceOf(PatternException.class);
  }
}
