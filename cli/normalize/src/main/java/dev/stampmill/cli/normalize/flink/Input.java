package dev.stampmill.cli.normalize.flink;

import dev.stampmill.log.LogRecord;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Where rows come from. Making one checks what can be checked before the job starts. */
interface Input {
  /** Adds the source to the job. */
  DataStream<LogRecord> read(StreamExecutionEnvironment job);

  /** The number of tasks that the input can keep busy. */
  int usefulParallelism();
}
