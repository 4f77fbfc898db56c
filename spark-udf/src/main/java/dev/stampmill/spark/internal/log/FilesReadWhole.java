package dev.stampmill.spark.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.support.Quoting;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The files that a stream had read before {@code follow} was turned on. Spark's file stream keeps
 * only the path and the modification time of each, in a log whose classes move between versions.
 */
final class FilesReadWhole {
  private final Map<String, Long> timesBySource = new HashMap<>();

  /** Reads the log as far as an offset of the file stream; what it lists later was never read. */
  FilesReadWhole(Path sourceCheckpoint, String offsetJson, Configuration hadoop)
      throws IOException {
    ObjectMapper json = new ObjectMapper();
    long lastBatch = json.readTree(offsetJson).required("logOffset").asLong();
    FileSystem files = sourceCheckpoint.getFileSystem(hadoop);
    for (FileStatus log :
        files.listStatus(sourceCheckpoint, path -> path.getName().matches("\\d+(\\.compact)?"))) {
      try (var lines =
          new BufferedReader(new InputStreamReader(files.open(log.getPath()), UTF_8))) {
        lines.readLine(); // This is the log's version.
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          JsonNode entry = json.readTree(line);
          if (entry.required("batchId").asLong() <= lastBatch) {
            timesBySource.merge(
                new Path(URI.create(entry.required("path").asText())).toString(),
                entry.required("timestamp").asLong(),
                Math::max);
          }
        }
      }
    }
  }

  /**
   * Returns the paths of the present files that were read. A rotation keeps a file's time, so a
   * file that has left its path is known by that, and the one in its place is new.
   */
  List<String> pathsAmong(List<InputFile> present, Consumer<String> warnings) {
    List<String> read = new ArrayList<>();
    List<InputFile> others = new ArrayList<>();
    Map<String, Long> departed = new HashMap<>(timesBySource);
    for (InputFile file : present) {
      if (departed.remove(file.source(), file.modifiedMillis())) {
        read.add(file.path());
      } else {
        others.add(file);
      }
    }
    Set<Long> departedTimes = new HashSet<>(departed.values());
    Set<Long> otherTimes = new HashSet<>();
    others.forEach(file -> otherTimes.add(file.modifiedMillis()));
    for (InputFile file : others) {
      Long timeWhenRead = departed.get(file.source());
      if (departedTimes.contains(file.modifiedMillis())) {
        read.add(file.path());
      } else if (timeWhenRead != null && !otherTimes.contains(timeWhenRead)) {
        read.add(file.path());
        warnings.accept(
            Quoting.escape(file.source())
                + " has changed since it was read without follow, and the checkpoint does not say"
                + " how much was read. It is followed from its present end.");
      }
    }
    return read;
  }
}
