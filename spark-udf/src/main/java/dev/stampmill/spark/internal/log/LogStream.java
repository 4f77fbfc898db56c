package dev.stampmill.spark.internal.log;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.connector.read.streaming.ReadLimit;
import org.apache.spark.sql.connector.read.streaming.SupportsTriggerAvailableNow;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.streaming.Offset;
import org.apache.spark.sql.execution.streaming.Source;
import org.apache.spark.sql.types.StructType;
import scala.Option;

/** Spark's file stream, with each file read once and one judge over all its micro-batches. */
final class LogStream implements Source, SupportsTriggerAvailableNow {
  private final Source files;
  private final SupportsTriggerAvailableNow admission;
  private final ErrorRateScan judge = ErrorRateScan.ofStream();

  LogStream(Source files) {
    this.files = files;
    admission = (SupportsTriggerAvailableNow) files;
  }

  @Override
  public Dataset<Row> getBatch(Option<Offset> start, Offset end) {
    if (FollowOffset.of(end).isPresent()) {
      throw new IllegalStateException(
          "This checkpoint was written with follow=true. Without it every file would be read again:"
              + " keep the option, or start with a new checkpoint.");
    }
    Dataset<Row> batch = files.getBatch(start, end);
    HadoopFsRelation relation = Relations.filesOf(batch);
    FileIndex index = relation.location();
    String[] listed = relation.inputFiles();
    List<Path> distinct = Stream.of(listed).distinct().map(URI::create).map(Path::new).toList();
    if (distinct.size() < listed.length) {
      SourceOptions options = new SourceOptions(relation.options());
      index =
          Relations.filesOf(ExactFiles.load(batch.sparkSession(), options, distinct)).location();
    }
    // The verdict waits for the scan: on a restart Spark also asks for a batch that it will not
    // run.
    return Relations.withPlan(
        batch, Relations.with(Relations.scanOf(batch), index, new LogFileFormat(index, judge)));
  }

  @Override
  public StructType schema() {
    return files.schema();
  }

  @Override
  public Option<Offset> getOffset() {
    return files.getOffset();
  }

  @Override
  public org.apache.spark.sql.connector.read.streaming.Offset latestOffset(
      org.apache.spark.sql.connector.read.streaming.Offset start, ReadLimit limit) {
    return admission.latestOffset(start, limit);
  }

  @Override
  public ReadLimit getDefaultReadLimit() {
    return admission.getDefaultReadLimit();
  }

  @Override
  public void prepareForTriggerAvailableNow() {
    admission.prepareForTriggerAvailableNow();
  }

  @Override
  public void commit(Offset end) {
    files.commit(end);
  }

  @Override
  public void stop() {
    files.stop();
  }

  @Override
  public String toString() {
    return files.toString();
  }
}
