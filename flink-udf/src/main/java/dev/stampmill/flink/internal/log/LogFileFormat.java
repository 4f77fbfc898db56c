package dev.stampmill.flink.internal.log;

import dev.stampmill.flink.LogRecordType;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.reader.BulkFormat;
import org.apache.flink.connector.file.src.util.RecordAndPosition;
import org.jspecify.annotations.Nullable;

/**
 * Reads a split of a log. Every row carries the byte offset after it, so a restored reader seeks
 * there and reads nothing twice.
 *
 * @param <T> what a row becomes
 */
final class LogFileFormat<T> implements BulkFormat<T, FileSourceSplit> {
  private static final long serialVersionUID = 1L;
  private static final int BATCH_ROWS = 2048;
  private static final int BATCH_BYTES = 1 << 19;

  private final LogConfig config;
  private final LogInputs inputs;
  private final ColumnCopier<T> converter;
  private final TypeInformation<T> type;
  private final boolean splittable;
  private final boolean judgesErrorRate;

  LogFileFormat(
      LogConfig config,
      LogInputs inputs,
      ColumnCopier<T> converter,
      TypeInformation<T> type,
      boolean splittable,
      boolean judgesErrorRate) {
    this.config = config;
    this.inputs = inputs;
    this.converter = converter;
    this.type = type;
    this.splittable = splittable;
    this.judgesErrorRate = judgesErrorRate;
  }

  /** Returns the format of the DataStream source, whose error rate is judged downstream. */
  static LogFileFormat<LogRecord> ofRecords(LogConfig config, LogInputs inputs) {
    return new LogFileFormat<>(
        config, inputs, LogRow::toRecord, LogRecordType.INSTANCE, true, false);
  }

  @Override
  public Reader<T> createReader(Configuration unused, FileSourceSplit split) throws IOException {
    FileRange range = FileRange.of(split, inputs);
    return new Batches(range.open(config, inputs.store()), range.position() == FileRange.UNOPENED);
  }

  @Override
  public Reader<T> restoreReader(Configuration settings, FileSourceSplit split) throws IOException {
    return createReader(settings, split);
  }

  @Override
  public boolean isSplittable() {
    return splittable;
  }

  @Override
  public TypeInformation<T> getProducedType() {
    return type;
  }

  private final class Batches implements Reader<T> {
    private final LogReader reader;
    private final boolean seesEveryRow;
    private final ErrorRateJudge judge = new ErrorRateJudge(config.errorRate());

    Batches(LogReader reader, boolean seesEveryRow) {
      this.reader = reader;
      this.seesEveryRow = seesEveryRow;
    }

    @Override
    public @Nullable RecordIterator<T> readBatch() throws IOException {
      Queue<RecordAndPosition<T>> rows = new ArrayDeque<>(BATCH_ROWS);
      int bytes = 0;
      while (rows.size() < BATCH_ROWS && bytes < BATCH_BYTES) {
        LogRow row = reader.next();
        if (row == null) {
          break;
        }
        rows.add(new RecordAndPosition<>(converter.convert(row), reader.offset(), 0));
        bytes += row.lineLength();
        if (judgesErrorRate) {
          judge.add(row);
        }
      }
      if (rows.isEmpty() && seesEveryRow) {
        judge.finish();
      }
      return rows.isEmpty() ? null : new Batch<>(rows);
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  private record Batch<T>(Queue<RecordAndPosition<T>> rows) implements RecordIterator<T> {
    @Override
    public @Nullable RecordAndPosition<T> next() {
      return rows.poll();
    }

    @Override
    public void releaseBatch() {}
  }
}
