package dev.stampmill.benchmarks.spark;

import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Trial;
import dev.stampmill.benchmarks.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Times whole queries, from the SQL text to a checksum, on one thread with Spark's defaults. */
public final class SparkHarness implements Harness {
  private static final StructType SCHEMA = StructType.fromDDL("text STRING, ts TIMESTAMP");

  public static void main(String[] arguments) throws Exception {
    new SparkHarness().serve(arguments);
  }

  @Override
  public void prepare(Part part, Path data) {
    Workload workload = workload(part);
    for (int rows : List.of(warmUpRows(part), part.rows())) {
      Path table = table(workload, rows, data);
      if (!Files.exists(table.resolve("_SUCCESS"))) {
        session(data)
            .range(rows)
            .map((MapFunction<Long, Row>) number -> row(workload, number), Encoders.row(SCHEMA))
            .write()
            .mode(SaveMode.Overwrite)
            .parquet(table.toString());
      }
    }
  }

  @Override
  public List<Measurement> measure(Part part, Path data) throws Exception {
    SparkSession spark = session(data);
    Table warmUp = new Table(spark, table(workload(part), warmUpRows(part), data));
    for (Trial trial : part.trials()) {
      warmUp.time(trial);
      warmUp.time(trial);
    }
    Table table = new Table(spark, table(workload(part), part.rows(), data));
    table.warmUpReader();
    List<Measurement> measurements = new ArrayList<>();
    for (Trial trial : part.trials()) {
      measurements.add(Harness.repeat(trial, part.rows(), () -> table.time(trial)));
    }
    return measurements;
  }

  private static Query query(Trial trial) {
    String ours = ", \"" + trial.workload().pattern() + "\")";
    // Spark's users write an offset as XXX or Z.
    String theirs =
        ", \"" + trial.workload().letters().replace("xxx", "XXX").replace("xx", "Z") + "\")";
    return switch (trial.contestant()) {
      case SCAN ->
          new Query(
              "sum(octet_length(text))", "count(*) * " + trial.workload().row(0).text().length());
      case STRPTIME -> Query.ofInstants("strptime(text" + ours);
      case TRY_STRPTIME -> Query.ofInstants("try_strptime(text" + ours);
      case TO_TIMESTAMP, ACCELERATED -> Query.ofInstants("to_timestamp(text" + theirs);
      case TRY_TO_TIMESTAMP, TRY_ACCELERATED -> Query.ofInstants("try_to_timestamp(text" + theirs);
      case STRFTIME -> Query.ofTexts("strftime(ts" + ours);
      case DATE_FORMAT -> Query.ofTexts("date_format(ts" + theirs);
      default -> throw new IllegalArgumentException(trial + " does not run on Spark");
    };
  }

  private static Row row(Workload workload, long number) {
    Workload.Row row = workload.row((int) number);
    return RowFactory.create(row.text(), row.valid() ? row.value().toInstant() : null);
  }

  private static Workload workload(Part part) {
    return part.trials().get(0).workload();
  }

  private static int warmUpRows(Part part) {
    return Math.max(1, part.rows() / 50);
  }

  private static Path table(Workload workload, int rows, Path data) {
    return data.resolve(workload.fileName(rows) + ".parquet");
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

  /** A checksum of a contestant's answers, and the same of the right answers stored beside them. */
  private record Query(String checksum, String right) {
    static Query ofInstants(String expression) {
      return new Query("bit_xor(unix_micros(" + expression + "))", "bit_xor(unix_micros(ts))");
    }

    static Query ofTexts(String expression) {
      return new Query("bit_xor(xxhash64(" + expression + "))", "bit_xor(xxhash64(text))");
    }
  }

  private static final class Table {
    private final SparkSession spark;
    private final Map<String, Long> rightAnswers = new HashMap<>();

    /** Takes the place of the table before it. */
    Table(SparkSession spark, Path folder) {
      this.spark = spark;
      spark.read().schema(SCHEMA).parquet(folder.toString()).createOrReplaceTempView("stamps");
    }

    /**
     * Otherwise the first contestant would wait for the disk, and for Spark's reader to compile.
     */
    void warmUpReader() {
      for (int pass = 0; pass < 2; pass++) {
        select("sum(octet_length(text)), max(ts)");
      }
    }

    Duration time(Trial trial) {
      Query query = query(trial);
      long right = rightAnswers.computeIfAbsent(query.right(), this::select);
      Contestant contestant = trial.contestant();
      spark
          .conf()
          .set(
              "spark.stampmill.accelerate",
              contestant == Contestant.ACCELERATED || contestant == Contestant.TRY_ACCELERATED);
      long start = System.nanoTime();
      long answer = select(query.checksum());
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      Harness.check(trial, answer, right);
      return time;
    }

    private long select(String aggregate) {
      return spark.sql("SELECT " + aggregate + " FROM stamps").collectAsList().get(0).getLong(0);
    }
  }
}
