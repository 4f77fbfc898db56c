package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.run.LocalFiles;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.flink.LogSource;
import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Files, folders, globs and standard input. */
final class FileInput implements Input {
  /** How often a folder is listed, and how long a file must stand still before it is read. */
  private static final Duration WATCH_INTERVAL = Duration.ofSeconds(2);

  /** A smaller input is not worth a second task, and with one task it stays in order. */
  private static final long BYTES_PER_TASK = 32L << 20;

  private static final long WARNED = -1;

  private final Request request;
  private final LogSource.Builder source;
  private final long bytes;

  /** The length that each followed file had when it first stood still. */
  private final Map<String, Long> settledLengths = new HashMap<>();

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
    if (request.follow()) {
      source.watch(WATCH_INTERVAL);
    }
  }

  @Override
  public DataStream<LogRecord> read(StreamExecutionEnvironment job) {
    return job.fromSource(source.build(), WatermarkStrategy.noWatermarks(), "files").uid("files");
  }

  @Override
  public int usefulParallelism() {
    return (int) Math.min(Short.MAX_VALUE, bytes / BYTES_PER_TASK + 1);
  }

  /** The source reads a file once, so lines that are appended later would be lost in silence. */
  @Override
  public List<String> newWarnings() {
    if (!request.follow()) {
      return List.of();
    }
    List<InputFile> found;
    try {
      found = LocalFiles.of(request);
    } catch (IOException goneForNow) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    long settledBefore = System.currentTimeMillis() - WATCH_INTERVAL.toMillis();
    for (InputFile file : found) {
      Long settled = settledLengths.get(file.source());
      if (settled == null) {
        if (file.length() > 0 && file.modifiedMillis() < settledBefore) {
          settledLengths.put(file.source(), file.length());
        }
      } else if (settled != WARNED && settled != file.length()) {
        settledLengths.put(file.source(), WARNED);
        warnings.add(
            "warning: "
                + Quoting.escape(file.source())
                + " has changed. --follow reads each name once, so its new lines may be missed.");
      }
    }
    return warnings;
  }
}
