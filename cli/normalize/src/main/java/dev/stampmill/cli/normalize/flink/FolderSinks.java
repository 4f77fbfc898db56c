package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.FolderOutput;
import dev.stampmill.cli.normalize.output.RowKind;
import dev.stampmill.flink.LogStreams;
import dev.stampmill.log.LogRecord;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.sink.filesystem.OutputFileConfig;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;

/** Flink's file sinks, one for each folder of the output. */
record FolderSinks(FolderOutput output) implements Sinks {
  @Override
  public void write(LogStreams streams) {
    write(streams.events(), RowKind.EVENTS);
    write(streams.deadLetters(), RowKind.DEAD_LETTERS);
  }

  private void write(DataStream<LogRecord> rows, RowKind kind) {
    FileSink<LogRecord> sink =
        FileSink.forBulkFormat(
                new Path(output.workingFolder(kind).toUri()),
                new JsonLinesFormat(output.nameOf(kind)))
            .withBucketAssigner(new BasePathBucketAssigner<>())
            .withOutputFileConfig(OutputFileConfig.builder().withPartSuffix(".jsonl").build())
            .build();
    rows.sinkTo(sink).name(kind.folderName()).uid(kind.folderName() + "-files");
  }
}
