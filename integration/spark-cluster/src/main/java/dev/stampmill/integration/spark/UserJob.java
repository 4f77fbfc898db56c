package dev.stampmill.integration.spark;

import dev.stampmill.spark.DeadLetterSplit;
import dev.stampmill.spark.SplitCounts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Uses each part of the Spark jar on the executors, and reports what came of it in a file. */
public final class UserJob {
  private static final String QUERY =
      """
      SELECT count_if(strptime(left(line, 20), '%FT%T%z') = ts),
             count_if(to_timestamp(left(line, 20), "yyyy-MM-dd'T'HH:mm:ssX") = ts),
             count_if(try_strptime(concat('0x', hex(unix_seconds(ts))), '{auto}') = ts),
             count_if(strftime(ts, '%FT%TZ') = left(line, 20)),
             infer_pattern(left(line, 20)).matched_rows
      FROM events
      """;

  private UserJob() {}

  /** Takes a folder that holds {@code logs}. */
  public static void main(String[] arguments) throws IOException {
    String folder = arguments[0];
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      Dataset<Row> log =
          spark.read().format("stampmill").option("pattern", "%FT%T%z").load(folder + "/logs");
      SplitCounts counts =
          DeadLetterSplit.ofLog(log)
              .write(
                  batch -> {
                    // Every row is cached by now, so an executor that dies takes some with it.
                    batch.deadLetters().filter(stallOnce(folder)).count();
                    batch.save("json", folder + "/out");
                  });
      DeadLetterSplit.ofLog(log).events().createOrReplaceTempView("events");
      Dataset<Row> query = spark.sql(QUERY);
      spark
          .sql("SELECT left(line, 20) AS stamp, ts FROM events")
          .write()
          .parquet(folder + "/table");
      Dataset<Row> batched =
          spark
              .read()
              .parquet(folder + "/table")
              .selectExpr("count_if(strptime(stamp, '%FT%T%z') = ts)");
      Files.write(
          Path.of(folder, "report"),
          List.of(
              counts.toString(),
              query.head().mkString(" "),
              query.queryExecution().executedPlan().toString(),
              "batched=" + batched.collectAsList().get(0).getLong(0),
              batched.queryExecution().executedPlan().toString()));
    } finally {
      spark.stop();
    }
  }

  /** Has one task name its process in the file {@code stalled}, and wait to be killed. */
  private static FilterFunction<Row> stallOnce(String folder) {
    return row -> {
      if (ClassLoader.getSystemResource("dev/stampmill/Options.class") != null) {
        throw new IllegalStateException("Stampmill is on the executor's system class path");
      }
      Path stalled = Path.of(folder, "stalled");
      if (row.<String>getAs("line").endsWith(" 9999") && !Files.exists(stalled)) {
        Files.writeString(stalled, ProcessHandle.current().pid() + "\n");
        Thread.sleep(Long.MAX_VALUE);
      }
      return true;
    };
  }
}
