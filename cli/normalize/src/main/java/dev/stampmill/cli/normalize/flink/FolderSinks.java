package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.flink.PartitionFolders.FinishWhenLeft;
import dev.stampmill.cli.normalize.output.FolderOutput;
import dev.stampmill.cli.normalize.output.OutputLayout;
import dev.stampmill.cli.normalize.output.OutputLayout.Partitioning;
import dev.stampmill.cli.normalize.output.RowKind;
import dev.stampmill.flink.LogStreams;
import dev.stampmill.log.LogRecord;
import org.apache.flink.api.common.serialization.BulkWriter;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.DataStreamSink;
import org.apache.flink.streaming.api.functions.sink.filesystem.OutputFileConfig;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;

/** Flink's file sinks, one for each folder of the output. */
record FolderSinks(FolderOutput output, OutputLayout layout, boolean follow) implements Sinks {
  @Override
  public void write(LogStreams streams) {
    DataStream<LogRecord> events = streams.events();
    Partitioning partitioning = layout.partitioning();
    if (partitioning != null) {
      // Sorted, a partition is one part, however the inputs overlap in time.
      write(
          follow ? events : TimeOrder.ofEach(partitioning, events),
          RowKind.EVENTS,
          sinkOf(RowKind.EVENTS)
              .withBucketAssigner(new PartitionFolders(partitioning))
              .withRollingPolicy(new FinishWhenLeft())
              .withBucketCheckInterval(FinishWhenLeft.MILLIS));
    } else if (layout.sorted()) {
      write(TimeOrder.ofAll(events), RowKind.EVENTS, sinkOf(RowKind.EVENTS)).setParallelism(1);
    } else {
      write(events, RowKind.EVENTS, sinkOf(RowKind.EVENTS));
    }
    write(streams.deadLetters(), RowKind.DEAD_LETTERS, sinkOf(RowKind.DEAD_LETTERS));
  }

  private FileSink.BulkFormatBuilder<LogRecord, ?> sinkOf(RowKind kind) {
    BulkWriter.Factory<LogRecord> format =
        switch (layout.format()) {
          case JSONL -> new JsonLinesFormat(output.nameOf(kind));
          case PARQUET -> new ParquetFormat(kind, output.nameOf(kind));
        };
    return FileSink.forBulkFormat(new Path(output.workingFolder(kind).toUri()), format)
        .withBucketAssigner(new BasePathBucketAssigner<>())
        .withOutputFileConfig(
            OutputFileConfig.builder().withPartSuffix(layout.format().suffix()).build());
  }

  private static DataStreamSink<LogRecord> write(
      DataStream<LogRecord> rows, RowKind kind, FileSink.BulkFormatBuilder<LogRecord, ?> sink) {
    return rows.sinkTo(sink.build()).name(kind.folderName()).uid(kind.folderName() + "-files");
  }
}
