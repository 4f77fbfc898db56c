package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.gzip;
import static dev.stampmill.spark.log.LogFiles.lines;
import static dev.stampmill.spark.log.LogFiles.texts;
import static dev.stampmill.spark.log.LogFiles.write;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.spark.TestSpark;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataSourceTest {
  private static final String LOG =
      "2021-03-04 05:06:07 “süß”\n\tat nowhere\n2021-02-30 00:00:00 9 €\n2021-03-05 00:00:00 end\n";
  private static final String[] CONTENT = {"ts", "line", "error_code", "error_position"};
  private static final List<String> ROWS =
      List.of(
          "2021-03-04T05:06:07Z|2021-03-04 05:06:07 “süß”|null|null",
          "null|\tat nowhere|NO_MATCH|1",
          "null|2021-02-30 00:00:00 9 €|INVALID_DATE|9",
          "2021-03-05T00:00:00Z|2021-03-05 00:00:00 end|null|null");

  private final SparkSession spark = TestSpark.session();
  @TempDir private Path folder;

  private DataFrameReader reader() {
    return spark.read().format("stampmill").option("pattern", "%F %T");
  }

  private String save(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content).toString();
  }

  @Test
  void everyWayOfSavingALogGivesItsRows() throws IOException {
    Map<String, byte[]> variants = new TreeMap<>();
    variants.put("clean", LOG.getBytes(UTF_8));
    variants.put("marked", ("\uFEFF" + LOG).getBytes(UTF_8));
    variants.put("little", ("\uFEFF" + LOG.replace("\n", "\r\n")).getBytes(UTF_16LE));
    variants.put("big", ("\uFEFF" + LOG).getBytes(UTF_16BE));
    variants.put("cr", LOG.replace('\n', '\r').getBytes(UTF_8));
    variants.put("crlf", LOG.replace("\n", "\r\n").getBytes(UTF_8));
    variants.put("100% empty lines", ("\n" + LOG.replace("\n", "\n \n\n")).getBytes(UTF_8));
    variants.put("unended", LOG.strip().getBytes(UTF_8));
    variants.put("packed.gz", gzip(LOG.getBytes(UTF_8)));
    variants.put("packed.1", gzip(LOG.getBytes(UTF_8)));
    for (Map.Entry<String, byte[]> variant : variants.entrySet()) {
      save(variant.getKey(), variant.getValue());
    }
    save("nothing", new byte[0]);
    spark.conf().set("spark.sql.files.maxPartitionBytes", 61);

    Map<String, List<String>> found = new TreeMap<>();
    List<Row> rows = reader().load(folder.toString()).select("source", CONTENT).collectAsList();
    for (Row row : rows) {
      String[] parts = row.mkString("|").split("\\|", 2);
      String name = parts[0].substring(parts[0].lastIndexOf('/') + 1);
      found.computeIfAbsent(name, key -> new ArrayList<>()).add(parts[1]);
    }
    assertThat(found.keySet()).isEqualTo(variants.keySet());
    assertThat(found)
        .allSatisfy((name, texts) -> assertThat(texts).containsExactlyInAnyOrderElementsOf(ROWS));
  }

  @Test
  void anotherEncodingIsNamedOrKeptAsBytes() throws IOException {
    String file = save("windows", LOG.getBytes(Charset.forName("windows-1252")));

    assertThat(texts(reader().option("encoding", "windows-1252").load(file).selectExpr(CONTENT)))
        .isEqualTo(ROWS);
    assertThat(texts(reader().load(file).selectExpr("right(hex(unbase64(raw_base64)), 4)")))
        .containsExactly("DF94", "null", "2080", "null");
  }

  @Test
  void splitsGiveTheRowsOfOneRead() throws IOException {
    String file = write(folder.resolve("a.log"), lines(0, 300)).toString();
    List<String> whole = texts(reader().option("multiline", true).load(file));
    spark.conf().set("spark.sql.files.maxPartitionBytes", 997);
    Dataset<Row> split = reader().option("multiline", true).load(file);

    assertThat(split.javaRDD().getNumPartitions()).isGreaterThan(8);
    assertThat(texts(split)).hasSize(270).containsExactlyInAnyOrderElementsOf(whole);
    assertThat(whole.get(8)).contains("message 8\nno time message 9|").contains("a.log|240|");
  }

  @Test
  void readsGlobsAndPartitionsAndOnlyTheColumnsAskedFor() throws IOException {
    write(folder.resolve("host=a/x.log"), lines(0, 2));
    write(folder.resolve("host=b/x.log"), lines(2, 1));
    write(folder.resolve("host=b/x.txt"), lines(3, 1));
    Dataset<Row> rows =
        reader()
            .option("basePath", folder.toString())
            .load(folder + "/*/*.log")
            .select("offset", "host");

    assertThat(texts(rows)).containsExactlyInAnyOrder("0|a", "30|a", "0|b");
    assertThat(rows.queryExecution().executedPlan().toString())
        .contains("ReadSchema: struct<offset:bigint>");
  }

  /** The local disk under another scheme, on which even root may not open {@code locked}. */
  public static final class OtherFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("other:///");
    }

    @Override
    public FSDataInputStream open(org.apache.hadoop.fs.Path path, int size) throws IOException {
      if (path.getName().equals("locked")) {
        throw new FileNotFoundException("Permission denied");
      }
      return super.open(path, size);
    }
  }

  private Dataset<Row> onOtherFileSystem(String name) throws IOException {
    return reader()
        .option("fs.other.impl", OtherFileSystem.class.getName())
        .option("fs.other.impl.disable.cache", true)
        .load("other:" + write(folder.resolve(name), lines(0, 1)).toUri().getRawPath());
  }

  @Test
  void anUnreadableFileIsNotTakenForAMissingOne() throws IOException {
    spark.conf().set("spark.sql.files.ignoreMissingFiles", true);

    assertThatThrownBy(onOtherFileSystem("locked")::collect)
        .hasStackTraceContaining("/locked: Permission denied");
  }

  @Test
  void readsAnyHadoopFileSystem() throws IOException {
    assertThat(onOtherFileSystem("a.log").head().mkString("|"))
        .startsWith("2020-09-13T12:26:40Z|")
        .contains("|other:/");
  }

  @Test
  void theZoneIsTheSessionsAndTheYearTheFiles() throws IOException {
    Path file = write(folder.resolve("a.log"), List.of("Dec 31 23:00:00 a", "2020-06-01 b"));
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2019-01-02T00:00:00Z")));
    spark.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");

    assertThat(
            texts(reader().option("pattern", "%b %e %T || %F").load(file.toString()).select("ts")))
        .containsExactly("2018-12-31T14:00:00Z", "2020-05-31T15:00:00Z");
  }

  @Test
  void withoutAPatternEachFilesIsInferred() throws IOException {
    write(folder.resolve("a.log"), List.of("2021-03-04T05:06:07Z up"));
    write(folder.resolve("b.log"), List.of("::1 - - [05/Mar/2021:05:06:07 +0100] \"GET /\""));
    write(folder.resolve("c.log"), List.of("01/02/2021 05:06:07 unclear"));

    assertThat(
            texts(
                spark
                    .read()
                    .format("stampmill")
                    .load(folder.toString())
                    .select("ts", "error_code")))
        .containsExactlyInAnyOrder(
            "2021-03-04T05:06:07Z|null", "2021-03-05T04:06:07Z|null", "null|AMBIGUOUS");
  }

  @Test
  void theErrorRateIsThatOfTheWholeScan() throws IOException {
    write(folder.resolve("bad [1].log"), List.of("x", "y"));
    write(folder.resolve("fair.log"), lines(0, 98));

    assertThat(reader().option("max_error_rate", 0.12).load(folder.toString()).count())
        .isEqualTo(100);
    DataFrameReader limited = reader().option("max_error_rate", 0.11);
    assertThatThrownBy(limited.load(folder.toString())::count)
        .hasStackTraceContaining("11 of 100 rows");
    limited.schema("line STRING");
    assertThatThrownBy(limited.load(folder + "/bad*")::count)
        .hasStackTraceContaining("2 of 2 rows");
  }

  @Test
  void mistakesAreRefusedBeforeAnyFileIsRead() throws IOException {
    String file = save("a.log", LOG.getBytes(UTF_8));

    assertThatThrownBy(() -> reader().option("patern", "%F").load(file))
        .hasMessage("Unknown option \"patern\"; the nearest is pattern");
    assertThatThrownBy(() -> reader().option("pattern", "%F %I").load(file))
        .hasMessageContaining("%p");
    assertThatThrownBy(
            () -> spark.readStream().format("stampmill").option("zone", "Mars").load(file))
        .hasMessageContaining("Mars");
    assertThatThrownBy(() -> reader().schema("ts DATE").load(file).head())
        .hasStackTraceContaining("A log has no column \"ts\" of type DATE");
    assertThatThrownBy(() -> reader().load(folder + "/missing.log"))
        .hasMessageContainingAll("does not exist", "missing.log");
  }

  @Test
  void aBadFileIsNamedWithItsCause() throws IOException {
    byte[] packed = gzip(String.join("\n", lines(0, 500)).getBytes(UTF_8));
    String cut = save("cut.gz", Arrays.copyOf(packed, packed.length / 2));
    String binary = save("core", "\177ELF\2\1\1\0\0\3\0\4\0\5".repeat(40).getBytes(UTF_8));
    Path gone = Path.of(save("gone.log", LOG.getBytes(UTF_8)));
    Dataset<Row> listed = reader().load(gone.toString());
    Dataset<Row> forgiving = reader().option("ignoreMissingFiles", true).load(gone.toString());
    Files.delete(gone);

    assertThatThrownBy(reader().load(cut)::collect)
        .hasStackTraceContaining("cut.gz: the gzip data is cut off");
    assertThatThrownBy(reader().load(binary)::collect)
        .hasStackTraceContaining("core: it is a binary file");
    assertThatThrownBy(listed::collect).hasMessageContainingAll("gone.log", "does not exist");
    assertThat(forgiving.collectAsList()).isEmpty();
  }

  @Test
  void aFileThatIsPassedOverLeavesADeadLetter() throws IOException {
    save("core", "\177ELF\2\1\1\0\0\3\0\4\0\5".repeat(40).getBytes(UTF_8));
    write(folder.resolve("sound.log"), lines(0, 1));
    List<Dataset<Row>> forgiving = new ArrayList<>();
    forgiving.add(reader().option("unreadable", "dead_letter").load(folder.toString()));
    forgiving.add(reader().option("ignoreCorruptFiles", true).load(folder.toString()));

    assertThat(forgiving)
        .allSatisfy(
            log ->
                assertThat(texts(log.select("error_code")))
                    .containsExactlyInAnyOrder("null", "UNREADABLE"));
    spark.conf().set("spark.sql.files.ignoreCorruptFiles", true);
    assertThat(reader().load(folder.toString()).count()).isEqualTo(2);
    assertThatThrownBy(reader().option("unreadable", "fail").load(folder.toString())::count)
        .hasStackTraceContaining("core: it is a binary file");
  }

  @Test
  void aPartitionFolderReplacesNoColumn() throws IOException {
    write(folder.resolve("Source=nginx/a.log"), lines(0, 1));

    assertThatThrownBy(reader().load(folder.toString())::collect)
        .hasMessageContainingAll("\"Source=...\"", "recursiveFileLookup=true");
    assertThatThrownBy(
            reader().schema("source STRING, line STRING").load(folder.toString())::collect)
        .hasMessageContaining("recursiveFileLookup=true");
    assertThat(
            texts(
                reader()
                    .option("recursiveFileLookup", true)
                    .load(folder.toString())
                    .select("source")))
        .containsExactly("file:" + folder + "/Source=nginx/a.log");
  }

  @Test
  void theErrorRateFollowsARefresh() throws IOException {
    Path first = write(folder.resolve("a/first.log"), lines(0, 3));
    write(folder.resolve("b/second.log"), lines(3, 3));
    String[] paths = {folder + "/a", folder + "/b"};
    reader().option("max_error_rate", 0.1).load(paths).createOrReplaceTempView("logs");
    reader()
        .option("max_error_rate", 0.1)
        .schema("line STRING")
        .load(paths)
        .createOrReplaceTempView("lines");
    Path bad = write(folder.resolve("a/bad.log"), Collections.nCopies(100, "no time"));
    assertThat(spark.table("logs").count()).isEqualTo(6);

    for (String view : List.of("logs", "lines")) {
      spark.sql("REFRESH TABLE " + view);
      assertThatThrownBy(() -> spark.sql("SELECT (SELECT count(*) FROM " + view + ")").head())
          .hasStackTraceContaining("100 of 106 rows");
    }
    Files.delete(bad);
    Files.delete(first);
    spark.sql("REFRESH TABLE logs");
    assertThat(spark.table("logs").count()).isEqualTo(3);
  }

  @Test
  void anOverlongLineIsADeadLetter() throws IOException {
    String file =
        write(folder.resolve("a.log"), List.of("x".repeat(1_100_000), lines(0, 1).get(0)))
            .toString();

    assertThat(texts(reader().load(file).selectExpr("left(line, 4)", "offset", "error_code")))
        .containsExactly("xxxx|0|TOO_LONG", "2020|1100001|null");
  }
}
