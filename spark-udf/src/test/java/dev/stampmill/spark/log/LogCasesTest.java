package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.texts;
import static dev.stampmill.spark.log.LogFiles.write;
import static java.time.temporal.ChronoUnit.MICROS;
import static org.apache.spark.sql.functions.spark_partition_id;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stampmill.Options;
import dev.stampmill.examples.ProjectFiles;
import dev.stampmill.spark.DeadLetterSplit;
import dev.stampmill.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's formats, codecs and use of order, through Spark's splits. */
class LogCasesTest {
  private static final Path CASES = ProjectFiles.resolve("logs/src/test/resources/log-cases");

  private final SparkSession spark = TestSpark.session();
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1 << 20, 700})
  void theReadersSmallLogsGiveTheSameRows(int splitBytes) throws IOException {
    spark.conf().set("spark.sql.files.maxPartitionBytes", splitBytes);
    spark.conf().set("spark.sql.files.openCostInBytes", 0);
    Map<String, List<String>> wanted = new TreeMap<>();
    Map<Map<String, String>, Path> foldersByOptions = new HashMap<>();
    for (String line : Files.readAllLines(CASES.resolve("manifest.jsonl"))) {
      JsonNode entry = new ObjectMapper().readTree(line);
      String name = entry.get("file").asText();
      Path group = folder.resolve("group" + foldersByOptions.size());
      group = Files.createDirectories(foldersByOptions.merge(optionsOf(entry), group, (a, b) -> a));
      // No name tells a codec, and this one tells the wrong one.
      Files.setLastModifiedTime(
          Files.copy(CASES.resolve(name), group.resolve(name + ".deflate")),
          FileTime.from(Instant.parse(entry.get("mtime").asText())));
      List<String> rows = wanted.computeIfAbsent(name, key -> new ArrayList<>());
      entry
          .get("want")
          .forEach(
              ts ->
                  rows.add(
                      ts.isNull() ? "null" : "" + Instant.parse(ts.asText()).truncatedTo(MICROS)));
    }

    Map<String, List<String>> found = new TreeMap<>();
    foldersByOptions.forEach(
        (options, group) -> {
          Dataset<Row> log = spark.read().format("stampmill").options(options).load("" + group);
          List<Row> rows = new ArrayList<>(log.select("source", "offset", "ts").collectAsList());
          rows.sort((a, b) -> Long.compare(a.getLong(1), b.getLong(1)));
          for (Row row : rows) {
            String name = row.getString(0).replaceAll(".*/group\\d+/|\\.deflate.*", "");
            found.computeIfAbsent(name, key -> new ArrayList<>()).add("" + row.get(2));
          }
        });

    assertThat(wanted).hasSizeGreaterThan(70);
    assertThat(found).containsExactlyEntriesOf(wanted);
  }

  private static Map<String, String> optionsOf(JsonNode entry) {
    Map<String, String> options = new HashMap<>(Map.of("unreadable", "dead_letter"));
    String key = null;
    for (JsonNode word : entry.path("flags")) {
      boolean isFlag = word.asText().startsWith("--");
      key = isFlag ? word.asText().substring(2) : key;
      options.put(key, isFlag ? "true" : word.asText());
    }
    return options;
  }

  @Test
  void aFileThatNeedsOrderIsReadByOneTask() throws IOException {
    List<String> lines =
        IntStream.range(0, 120)
            .mapToObj(i -> "%s 10:%02d:00 host up".formatted(i < 60 ? "Dec 31" : "Jan  1", i % 60))
            .toList();
    String file = write(folder.resolve("syslog"), lines).toString();
    spark.conf().set("spark.sql.files.maxPartitionBytes", 500);
    Dataset<Row> log = spark.read().format("stampmill").option("year", 2020).load(file);

    assertThat(texts(log.selectExpr("year(ts) AS year").groupBy("year").count()))
        .containsExactlyInAnyOrder("2020|60", "2021|60");
    assertThat(log.select(spark_partition_id()).distinct().count()).isOne();
  }

  @Test
  void aHeaderIsNoFault() throws IOException {
    write(folder.resolve("a.csv"), List.of("time,level", "2021-03-04T05:06:07Z,INFO"));
    Dataset<Row> log =
        spark.read().format("stampmill").option("max_error_rate", 0.1).load(folder.toString());

    assertThat(texts(log.select("error_code"))).containsExactly("HEADER", "null");
    assertThat(
            DeadLetterSplit.ofLog(log, Options.parse("max_error_rate=0.1"))
                .write(batch -> {})
                .deadLetters())
        .isOne();
  }
}
