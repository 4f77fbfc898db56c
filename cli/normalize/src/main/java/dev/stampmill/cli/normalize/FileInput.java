package dev.stampmill.cli.normalize;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Terminal;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.flink.internal.log.LogInputs.InputFile;
import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

  private final LogInputs files;
  private final LogConfig config;
  private final boolean follow;
  private final long bytes;

  /** The length that each followed file had when it first stood still. */
  private final Map<String, Long> settledLengths = new HashMap<>();

  /**
   * Lists the inputs.
   *
   * @param written the folders that the run writes
   */
  FileInput(List<String> inputs, LogConfig config, boolean follow, List<Path> written, Spool spool)
      throws IOException {
    this.config = config;
    this.follow = follow;
    Map<String, String> copies = new LinkedHashMap<>();
    List<String> paths = new ArrayList<>();
    for (String input : inputs) {
      if (!Spool.isStream(input)) {
        paths.add(input);
      } else if (follow) {
        throw CommandFailure.usage(
            "--follow cannot resume " + Terminal.nameOf(input) + ": it watches folders and topics");
      } else {
        copies.put(spool.copy(input).toString(), Terminal.nameOf(input));
      }
    }
    paths.addAll(copies.keySet());
    files = filesOf(paths);
    copies.forEach(files::name);
    written.forEach(folder -> files.exclude(folder.toString()));

    List<InputFile> found = list(files);
    refuseOwnOutput(paths, found, written);
    if (found.isEmpty() && !follow) {
      throw CommandFailure.of("Cannot read " + String.join(", ", inputs) + ": there are no files");
    }
    bytes = found.stream().mapToLong(InputFile::length).sum();
  }

  private LogInputs filesOf(List<String> paths) {
    LogInputs inputs = new LogInputs(paths);
    if (follow) {
      inputs.watch(WATCH_INTERVAL);
    }
    return inputs;
  }

  private static List<InputFile> list(LogInputs files) {
    try {
      return files.list();
    } catch (IllegalArgumentException missing) {
      throw CommandFailure.of(String.valueOf(missing.getMessage()), missing);
    }
  }

  /** A folder around the output is read without it; to name the output itself is a mistake. */
  private void refuseOwnOutput(List<String> paths, List<InputFile> found, List<Path> written)
      throws IOException {
    for (Path folder : written) {
      if (!Files.exists(folder)) {
        continue;
      }
      Path real = folder.toRealPath();
      List<InputFile> suspects = new ArrayList<>(found);
      for (String path : paths) {
        if (!Files.isDirectory(Path.of(path)) || Path.of(path).toRealPath().startsWith(real)) {
          suspects.addAll(list(filesOf(List.of(path))));
        }
      }
      for (InputFile file : suspects) {
        if (localPath(file).toFile().getCanonicalFile().toPath().startsWith(real)) {
          throw CommandFailure.usage(
              file.source() + " would be both input and output: name another folder with --out");
        }
      }
    }
  }

  private static Path localPath(InputFile file) {
    return Path.of(file.path().getPath());
  }

  @Override
  public DataStream<LogRecord> read(StreamExecutionEnvironment job) {
    return job.fromSource(files.source(config), WatermarkStrategy.noWatermarks(), "files")
        .uid("files");
  }

  @Override
  public int usefulParallelism() {
    return (int) Math.min(Short.MAX_VALUE, bytes / BYTES_PER_TASK + 1);
  }

  /** The source reads a file once, so lines that are appended later would be lost in silence. */
  @Override
  public List<String> newWarnings() {
    if (!follow) {
      return List.of();
    }
    List<InputFile> found;
    try {
      found = files.list();
    } catch (IllegalArgumentException goneForNow) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    long settledBefore = System.currentTimeMillis() - WATCH_INTERVAL.toMillis();
    for (InputFile file : found) {
      Long settled = settledLengths.get(file.source());
      if (settled == null) {
        if (file.length() > 0 && localPath(file).toFile().lastModified() < settledBefore) {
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
