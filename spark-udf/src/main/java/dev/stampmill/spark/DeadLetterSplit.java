package dev.stampmill.spark;

import static dev.stampmill.logs.LogColumn.ERROR_CODE;
import static dev.stampmill.logs.LogColumn.ERROR_MESSAGE;
import static dev.stampmill.logs.LogColumn.ERROR_POSITION;
import static dev.stampmill.logs.LogColumn.TS;
import static org.apache.spark.sql.functions.col;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.ErrorTally;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.DataStreamWriter;
import org.apache.spark.storage.StorageLevel;

/**
 * Divides a Dataset, batch or streaming, into events and dead letters. Every row lands on exactly
 * one side with all its columns. Events gain {@code ts}; dead letters gain {@code error_code},
 * {@code error_position} and {@code error_message}.
 *
 * <pre>{@code
 * SplitCounts counts = DeadLetterSplit.of(orders, "placed", "%F %T").write("parquet", "/data/out");
 * }</pre>
 *
 * <p>Immutable. The option {@code max_error_rate} is applied by {@code write} and {@code
 * writeStream}, before they write anything of a batch.
 */
public final class DeadLetterSplit {
  static final List<String> ERROR_COLUMNS =
      List.of(ERROR_CODE.columnName(), ERROR_POSITION.columnName(), ERROR_MESSAGE.columnName());

  /** Sends both sides of a batch where they belong. */
  @FunctionalInterface
  public interface Writer {
    /** Runs on the driver. In a stream that restarts, it may get its last batch once more. */
    void write(SplitBatch batch) throws IOException;
  }

  private final Dataset<Row> rows;
  private final ErrorRate errorRate;

  private DeadLetterSplit(Dataset<Row> rows, ErrorRate errorRate) {
    this.rows = rows;
    this.errorRate = errorRate;
  }

  /** Splits on a text column, with every option at its default. */
  public static DeadLetterSplit of(Dataset<?> rows, String textColumn, String pattern) {
    return of(rows, textColumn, pattern, Options.NONE);
  }

  /**
   * Splits on a text column. NULL text is an {@code EMPTY} dead letter. Earlier dead letters may be
   * given: their error columns are replaced.
   *
   * @throws IllegalArgumentException for a bad pattern, or a column with a name that the split adds
   */
  public static DeadLetterSplit of(
      Dataset<?> rows, String textColumn, String pattern, Options options) {
    return new DeadLetterSplit(
        TextColumn.parse(rows, col(textColumn), pattern, options, null), ErrorRate.of(options));
  }

  /** Splits on a text column, where each row brings the time that gives its text a year. */
  public static DeadLetterSplit of(
      Dataset<?> rows, String textColumn, String pattern, Options options, Column referenceTime) {
    return new DeadLetterSplit(
        TextColumn.parse(rows, col(textColumn), pattern, options, referenceTime),
        ErrorRate.of(options));
  }

  /** Splits what the data source {@code stampmill} gives, or any rows with its error code. */
  public static DeadLetterSplit ofLog(Dataset<Row> log) {
    return ofLog(log, Options.NONE);
  }

  /** Splits a log with the option {@code max_error_rate}; all others belong to its reader. */
  public static DeadLetterSplit ofLog(Dataset<Row> log, Options options) {
    if (!TextColumn.has(log, ERROR_CODE.columnName())) {
      throw new IllegalArgumentException(
          "A log is split by its column error_code, which is missing");
    }
    if (!Set.of("max_error_rate").containsAll(options.asMap().keySet())) {
      throw new IllegalArgumentException(
          "The log is parsed already: give every option but max_error_rate to its reader");
    }
    return new DeadLetterSplit(log, ErrorRate.of(options));
  }

  /** Returns the rows that have a time. A query on them reads the source by itself. */
  public Dataset<Row> events() {
    return rows.where(col(ERROR_CODE.columnName()).isNull())
        .drop(ERROR_COLUMNS.toArray(String[]::new));
  }

  /** Returns the rows that have an error. A query on them reads the source by itself. */
  public Dataset<Row> deadLetters() {
    return rows.where(col(ERROR_CODE.columnName()).isNotNull()).drop(TS.columnName());
  }

  /** Reads the source once, and writes both sides as {@link SplitBatch#save} does. */
  public SplitCounts write(String format, String folder) throws IOException {
    return write(batch -> batch.save(format, folder));
  }

  /** Reads the source once, and gives both sides to the writer. */
  public SplitCounts write(Writer writer) throws IOException {
    if (rows.isStreaming()) {
      throw new IllegalStateException("The rows are a stream: call writeStream");
    }
    return hold(
        OptionalLong.empty(),
        batch -> {
          ErrorTally tally = new ErrorTally(errorRate);
          add(batch.counts(), tally);
          tally.finish();
          writer.write(batch);
        });
  }

  /**
   * Returns a query to be started that writes each micro-batch as {@link SplitBatch#save} does.
   * With a {@code checkpointLocation}, a restart neither loses nor doubles a row.
   */
  public DataStreamWriter<Row> writeStream(String format, String folder) {
    return writeStream(batch -> batch.save(format, folder));
  }

  /** Returns a query to be started that reads each micro-batch once and gives it to the writer. */
  public DataStreamWriter<Row> writeStream(Writer writer) {
    ErrorTally tally = new ErrorTally(errorRate);
    Writer judged =
        batch -> {
          add(batch.counts(), tally);
          writer.write(batch);
        };
    VoidFunction2<Dataset<Row>, Long> eachBatch =
        (batch, id) -> new DeadLetterSplit(batch, errorRate).hold(OptionalLong.of(id), judged);
    return rows.writeStream().foreachBatch(eachBatch);
  }

  private static void add(SplitCounts counts, ErrorTally tally) {
    long headers = counts.deadLettersByCode().getOrDefault(ErrorCode.HEADER, 0L);
    tally.add(counts.events(), counts.deadLetters() - headers);
  }

  private SplitCounts hold(OptionalLong id, Writer writer) throws IOException {
    // What the caller has cached stays cached.
    boolean ours = rows.storageLevel().equals(StorageLevel.NONE());
    if (ours) {
      rows.persist();
    }
    try {
      SplitCounts counts = count();
      writer.write(new SplitBatch(events(), deadLetters(), counts, id));
      return counts;
    } finally {
      if (ours) {
        rows.unpersist();
      }
    }
  }

  private SplitCounts count() {
    long events = 0;
    Map<ErrorCode, Long> byCode = new EnumMap<>(ErrorCode.class);
    for (Row group : rows.groupBy(ERROR_CODE.columnName()).count().collectAsList()) {
      if (group.isNullAt(0)) {
        events = group.getLong(1);
      } else {
        byCode.put(ErrorCode.valueOf(group.getString(0)), group.getLong(1));
      }
    }
    return new SplitCounts(events, byCode);
  }
}
