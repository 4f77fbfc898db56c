package dev.stampmill.flink.internal.log;

import dev.stampmill.flink.LogRecordType;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogReader;
import java.io.IOException;
import java.io.Serializable;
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

  /** Copies what is wanted out of a reader's row. */
  @FunctionalInterface
  interface Converter<T> extends Serializable {
    T convert(LogRow row);
  }

  private final LogConfig config;
  private final SourceNames names;
  private final Converter<T> converter;
  private final TypeInformation<T> type;
  private final boolean splittable;
  private final boolean judgesErrorRate;

  LogFileFormat(
      LogConfig config,
      SourceNames names,
      Converter<T> converter,
      TypeInformation<T> type,
      boolean splittable,
      boolean judgesErrorRate) {
    this.config = config;
    this.names = names;
    this.converter = converter;
    this.type = type;
    this.splittable = splittable;
    this.judgesErrorRate = judgesErrorRate;
  }

  /** Returns the format of the DataStream source, whose error rate is judged downstream. */
  static LogFileFormat<LogRecord> ofRecords(LogConfig config, SourceNames names) {
    return new LogFileFormat<>(
        config, names, LogRow::toRecord, LogRecordType.INSTANCE, true, false);
  }

  @Override
  public Reader<T> createReader(Configuration unused, FileSourceSplit split) throws IOException {
    long end = split.offset() + split.length();
    return new Batches(
        LogReader.open(config, LogPaths.fileOf(split, names), split.offset(), end), true);
  }

  @Override
  public Reader<T> restoreReader(Configuration unused, FileSourceSplit split) throws IOException {
    long position = split.getReaderPosition().orElseThrow().getOffset();
    long end = split.offset() + split.length();
    return new Batches(
        LogReader.resume(config, LogPaths.fileOf(split, names), position, end), false);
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
          judge.add(1, row.isEvent() ? 0 : 1);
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
