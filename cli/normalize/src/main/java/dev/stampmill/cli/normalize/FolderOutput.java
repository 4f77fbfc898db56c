package dev.stampmill.cli.normalize;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.flink.LogStreams;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.sink.filesystem.OutputFileConfig;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;

/**
 * JSON Lines under {@code DIR/events} and {@code DIR/dead-letters}. A run that ends writes to a
 * hidden folder and moves its files into place only when it has succeeded. One that follows writes
 * in place, and its files appear at each checkpoint.
 */
final class FolderOutput implements Output {
  private static final String EVENTS = "events";
  private static final String DEAD_LETTERS = "dead-letters";
  private static final String SUCCESS = "_SUCCESS";

  /** The names that {@link #publish} and Flink's sink give; nothing else is ever removed. */
  private static final Pattern PART =
      Pattern.compile("\\.?part-([0-9a-f-]{36}-)?\\d+\\.jsonl(\\.inprogress\\..*)?");

  private final Path folder;
  private final WorkFolder work;
  private final boolean follow;

  FolderOutput(Path folder, WorkFolder work, boolean follow) {
    this.folder = folder;
    this.work = work;
    this.follow = follow;
  }

  /** The folders that a run writes, and must not read. */
  static List<Path> foldersIn(Path folder) {
    return List.of(folder.resolve(DEAD_LETTERS), folder.resolve(EVENTS));
  }

  /** Refuses a folder that is in use, unless the run may replace or continue what it holds. */
  @Override
  public void check(boolean overwrite) throws IOException {
    if (follow && !overwrite && work.checkpoints().exist()) {
      return;
    }
    boolean inUse =
        work.checkpoints().exist()
            || Folders.list(folder).stream()
                .anyMatch(entry -> !Folders.name(entry).equals(WorkFolder.NAME));
    if (inUse && !overwrite) {
      throw CommandFailure.usage(
          folder
              + " is not empty: name another folder, or give --overwrite to replace the events and dead letters in it");
    }
    requireOnlyParts();
  }

  private void requireOnlyParts() throws IOException {
    for (Path parts : foldersIn(folder)) {
      if (Files.exists(parts, LinkOption.NOFOLLOW_LINKS)
          && !Files.isDirectory(parts, LinkOption.NOFOLLOW_LINKS)) {
        throw notOurs(parts);
      }
      for (Path part : Folders.list(parts)) {
        if (!isPart(part) && !Folders.name(part).startsWith(".")) {
          throw notOurs(part);
        }
      }
    }
  }

  private static boolean isPart(Path file) {
    return PART.matcher(Folders.name(file)).matches() && Files.isRegularFile(file);
  }

  private static CommandFailure notOurs(Path path) {
    return CommandFailure.usage(
        "--overwrite replaces only what normalize wrote, and it did not write "
            + path
            + ": move that, or name another folder");
  }

  @Override
  public void clear() throws IOException {
    Files.deleteIfExists(folder.resolve(SUCCESS));
    removeParts("");
  }

  private void removeParts(String prefix) throws IOException {
    for (Path parts : foldersIn(folder)) {
      for (Path part : Folders.list(parts)) {
        if (isPart(part) && Folders.name(part).startsWith(prefix)) {
          Files.delete(part);
        }
      }
    }
  }

  @Override
  public void write(LogStreams streams) {
    write(streams.events(), EVENTS);
    write(streams.deadLetters(), DEAD_LETTERS);
  }

  private void write(DataStream<LogRecord> rows, String name) {
    Path target = (follow ? folder.toAbsolutePath() : work.scratch()).resolve(name);
    FileSink<LogRecord> sink =
        FileSink.forBulkFormat(
                new org.apache.flink.core.fs.Path(target.toUri()),
                new JsonLinesFormat(folder.resolve(name).toString()))
            .withBucketAssigner(new BasePathBucketAssigner<>())
            .withOutputFileConfig(OutputFileConfig.builder().withPartSuffix(".jsonl").build())
            .build();
    rows.sinkTo(sink).name(name).uid(name + "-files");
  }

  @Override
  public void publish(boolean complete) throws IOException {
    if (follow) {
      // The last savepoint has committed all that counts: hidden parts are left from crashes.
      removeParts(".");
      return;
    }
    work.checkpoints().discard();
    clear();
    for (Path target : foldersIn(folder)) {
      Files.createDirectories(target);
      int number = 0;
      for (Path part : Folders.list(work.scratch().resolve(Folders.name(target)))) {
        if (!Folders.name(part).startsWith(".")) {
          Files.move(part, target.resolve("part-" + number++ + ".jsonl"));
        }
      }
      if (number == 0) {
        // So that "cat DIR/dead-letters/*" works on a clean log.
        Files.createFile(target.resolve("part-0.jsonl"));
      }
    }
    if (complete) {
      Files.createFile(folder.resolve(SUCCESS));
    }
  }

  @Override
  public String afterFailure() {
    if (follow) {
      return folder
          + " holds the rows up to the last checkpoint; the same command goes on from there.";
    }
    return Files.exists(folder.resolve(EVENTS))
        ? "Nothing was written: " + folder + " still holds the output of an earlier run."
        : "Nothing was written.";
  }

  @Override
  public String eventsName() {
    return folder.resolve(EVENTS).toString();
  }

  @Override
  public String deadLettersName() {
    return folder.resolve(DEAD_LETTERS).toString();
  }
}
