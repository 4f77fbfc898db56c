package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.run.LocalFiles;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.flink.LogSource;
import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Files, folders, globs and standard input. */
final class FileInput implements Input {
  /** A smaller input is not worth a second task, and with one task it stays in order. */
  private static final long BYTES_PER_TASK = 32L << 20;

  private final Request request;
  private final LogSource.Builder source;
  private final long bytes;

  /** Lists the inputs, and reads pipes to their end. */
  FileInput(Request request, Spool spool) throws IOException {
    this.request = request;
    List<String> paths = new ArrayList<>();
    for (String input : request.inputs()) {
      if (!Request.isTopic(input) && !Spool.isStream(input)) {
        paths.add(input);
      }
    }
    List<InputFile> files = new ArrayList<>(LocalFiles.of(request));
    List<InputFile> copies = spool.copyStreamsAmong(request.inputs());
    files.addAll(copies);
    bytes = files.stream().mapToLong(InputFile::length).sum();

    copies.forEach(copy -> paths.add(copy.path()));
    source = LogSource.from(paths.toArray(String[]::new)).options(request.options());
    request.patterns().forEach(source::pattern);
    copies.forEach(copy -> source.name(copy.path(), copy.source()));
    request.written().forEach(written -> source.exclude(written.toString()));
  }

  @Override
  public DataStream<LogRecord> read(StreamExecutionEnvironment job) {
    Source<LogRecord, ?, ?> files = request.follow() ? source.buildFollowing() : source.build();
    return job.fromSource(files, WatermarkStrategy.noWatermarks(), "files").uid("files");
  }

  @Override
  public int usefulParallelism() {
    return (int) Math.min(Short.MAX_VALUE, bytes / BYTES_PER_TASK + 1);
  }
}
