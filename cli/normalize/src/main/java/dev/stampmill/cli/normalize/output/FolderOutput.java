package dev.stampmill.cli.normalize.output;

import static dev.stampmill.cli.normalize.output.RowKind.DEAD_LETTERS;
import static dev.stampmill.cli.normalize.output.RowKind.EVENTS;

import dev.stampmill.cli.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * JSON Lines under {@code DIR/events} and {@code DIR/dead-letters}. A run that ends writes to a
 * hidden folder and moves its files into place only when it has succeeded. One that follows writes
 * in place, and its files appear at each checkpoint.
 */
public final class FolderOutput implements Output {
  private static final String SUCCESS = "_SUCCESS";

  /** Numbers from this one on sort the same as text. */
  private static final int FIRST_OF_TEN_DIGITS = 1_000_000_000;

  /** The names that {@link #publish} and Flink's sink give; nothing else is ever removed. */
  private static final Pattern PART =
      Pattern.compile("\\.?part-([0-9a-f-]{36}-)?\\d+\\.jsonl(\\.inprogress\\..*)?");

  private final Path folder;
  private final WorkFolder work;
  private final boolean follow;

  public FolderOutput(Path folder, WorkFolder work, boolean follow) {
    this.folder = folder;
    this.work = work;
    this.follow = follow;
  }

  /** The folders that a run writes, and must not read. */
  public static List<Path> foldersIn(Path folder) {
    return List.of(folder.resolve(DEAD_LETTERS.folderName()), folder.resolve(EVENTS.folderName()));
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

  /** Where a run writes the parts of one kind. */
  public Path workingFolder(RowKind kind) {
    return (follow ? folder.toAbsolutePath() : work.scratch()).resolve(kind.folderName());
  }

  /** Opens a part of each kind for a run without an engine. Parts are published by their number. */
  public RowWriters openPart(int number) {
    return new RowWriters(openPart(EVENTS, number), openPart(DEAD_LETTERS, number));
  }

  private RowWriter openPart(RowKind kind, int number) {
    try {
      Path parts = Files.createDirectories(workingFolder(kind));
      Path part = parts.resolve(Integer.toString(FIRST_OF_TEN_DIGITS + number));
      return new RowWriter(nameOf(kind), Files.newOutputStream(part));
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", nameOf(kind), failure);
    }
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
      List<Path> parts =
          Folders.list(work.scratch().resolve(Folders.name(target))).stream()
              .filter(part -> !Folders.name(part).startsWith(".") && part.toFile().length() > 0)
              .toList();
      // With numbers of one length, a shell lists the parts in their order.
      int digits = Integer.toString(parts.size() - 1).length();
      for (int index = 0; index < parts.size(); index++) {
        String number = Integer.toString(index);
        String name = "part-" + "0".repeat(digits - number.length()) + number + ".jsonl";
        Files.move(parts.get(index), target.resolve(name));
      }
      if (parts.isEmpty()) {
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
    return Files.exists(folder.resolve(EVENTS.folderName()))
        ? "Nothing was written: " + folder + " still holds the output of an earlier run."
        : "Nothing was written.";
  }

  @Override
  public String nameOf(RowKind kind) {
    return folder.resolve(kind.folderName()).toString();
  }
}
