package dev.stampmill.benchmarks.spark;

import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Trial;
import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** Times whole queries, from the SQL text to a checksum, on one thread with Spark's defaults. */
public final class SparkHarness implements Harness {
  private final int rounds;
  private final Map<List<Object>, Long> rightAnswers = new HashMap<>();

  SparkHarness(int rounds) {
    this.rounds = rounds;
  }

  public static void main(String[] arguments) throws Exception {
    new SparkHarness(5).serveEach(arguments);
  }

  @Override
  public void prepare(Part part, Path data) {
    for (Workload workload : part.workloads()) {
      new Table(workload, part.rows(), data).write(session(data));
    }
  }

  @Override
  public List<Measurement> measure(Part part, Path data) throws Exception {
    return Harness.inTurns(
        part,
        rounds,
        trial -> time(session(data), new Table(trial.workload(), part.rows(), data), trial));
  }

  private double time(SparkSession spark, Table table, Trial trial) throws IOException {
    int passes = passes(trial);
    table.read(spark, passes).createOrReplaceTempView(Query.TABLE);
    Query query = Query.of(trial);
    Contestant contestant = trial.contestant();
    spark
        .conf()
        .set(
            "spark.stampmill.accelerate",
            contestant == Contestant.ACCELERATED || contestant == Contestant.TRY_ACCELERATED);
    long start = System.nanoTime();
    long answer = select(spark, query.checksum());
    long nanos = System.nanoTime() - start;
    long right =
        rightAnswers.computeIfAbsent(
            List.of(table, passes, query.right()), key -> select(spark, query.right()));
    Harness.check(trial, answer, right);
    return (double) nanos / passes / table.rows();
  }

  /**
   * How often a query reads its table, so that each takes a second or two and planning is a like
   * share of all. The count is odd, or the passes would cancel out in a checksum.
   */
  private static int passes(Trial trial) {
    return switch (trial.contestant()) {
      case TO_TIMESTAMP, TRY_TO_TIMESTAMP -> 1;
      case DATE_FORMAT, TRY_ACCELERATED -> 3;
      default -> trial.workload() == Workload.DICTIONARY ? 21 : 7;
    };
  }

  private static long select(SparkSession spark, String query) {
    return spark.sql(query).collectAsList().get(0).getLong(0);
  }

  private static SparkSession session(Path data) {
    return SparkSession.builder()
        .master("local[1]")
        .config("spark.sql.extensions", "dev.stampmill.spark.StampmillExtensions")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.session.timeZone", "UTC")
        .config("spark.sql.datetime.java8API.enabled", true)
        .config("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
        .config("spark.sql.warehouse.dir", data.resolve("warehouse").toUri().toString())
        .getOrCreate();
  }
}
