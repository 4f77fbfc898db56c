package dev.stampmill.spark.sql;

import dev.stampmill.examples.SqlExampleSuite;
import dev.stampmill.spark.TestSpark;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The examples in generated code. Folding is off, or most of them would never get there. */
class SparkExamplesTest extends SqlExampleSuite {
  private final SparkSession spark = TestSpark.session();

  void configure(SparkSession session) {
    session
        .conf()
        .set(
            "spark.sql.optimizer.excludedRules",
            "org.apache.spark.sql.catalyst.optimizer.ConstantFolding");
  }

  @Override
  protected List<Object> select(String selectList, ZoneId zone) {
    return fields(query(selectList, zone).collectAsList().get(0));
  }

  @Override
  protected void plan(String selectList, ZoneId zone) {
    query(selectList, zone).queryExecution().assertAnalyzed();
  }

  @Override
  protected Object neutral(Object value) {
    if (value instanceof Row row) {
      return fields(row).toArray();
    }
    return value instanceof Duration time ? LocalTime.ofNanoOfDay(time.toNanos()) : value;
  }

  @Override
  public String string(String text) {
    return "'" + text.replace("\\", "\\\\").replace("''", "\\'") + "'";
  }

  @Override
  public String instant(Instant instant, ZoneId sessionZone) {
    return "TIMESTAMP '" + instant + "'";
  }

  @Override
  public String wallClock(LocalDateTime wallClock) {
    return "TIMESTAMP_NTZ '" + DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(wallClock) + "'";
  }

  @Override
  public String brackets() {
    return "()";
  }

  private Dataset<Row> query(String selectList, ZoneId zone) {
    configure(spark);
    spark.conf().set("spark.sql.session.timeZone", zone.getId());
    // A partition of one row that the optimizer cannot see into.
    return spark.sql("SELECT " + selectList + " FROM range(0, 1, 1, 1)");
  }

  private static List<Object> fields(Row row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> row.get(i) instanceof scala.collection.Seq ? row.getList(i) : row.get(i))
        .toList();
  }
}
