package dev.stampmill.integration.spark;

import dev.stampmill.spark.DeadLetterSplit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQueryException;

/** A user's application that follows logs until it is killed. */
public final class FollowJob {
  private FollowJob() {}

  /** Takes a folder that holds {@code logs}. */
  public static void main(String[] arguments) throws TimeoutException, StreamingQueryException {
    String folder = arguments[0];
    SparkSession spark = SparkSession.builder().getOrCreate();
    Dataset<Row> log =
        spark.readStream().format("stampmill").option("follow", true).load(folder + "/logs");
    DeadLetterSplit.ofLog(log)
        .writeStream("json", folder + "/out")
        .option("checkpointLocation", folder + "/checkpoint")
        .start()
        .awaitTermination();
  }
}
