package dev.stampmill.cli.normalize.output;

import static dev.stampmill.cli.normalize.output.RowKind.DEAD_LETTERS;
import static dev.stampmill.cli.normalize.output.RowKind.EVENTS;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.stampmill.cli.CommandFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Part files under {@code DIR/events} and {@code DIR/dead-letters}. A run that ends writes to a
 * hidden folder and moves its files into place only when it has succeeded. One that follows writes
 * in place, and its files appear at each checkpoint.
 */
public final class FolderOutput implements Output {
  private static final String SUCCESS = "_SUCCESS";

  private final Path folder;
  private final OutputLayout layout;
  private final WorkFolder work;
  private final boolean follow;

  public FolderOutput(Path folder, OutputLayout layout, WorkFolder work, boolean follow) {
    this.folder = folder;
    this.layout = layout;
    this.work = work;
    this.follow = follow;
  }

  /** The folders that a run writes, and must not read. */
  public static List<Path> foldersIn(Path folder) {
    return List.of(folder.resolve(DEAD_LETTERS.folderName()), folder.resolve(EVENTS.folderName()));
  }

  private Path folderOf(RowKind kind) {
    return folder.resolve(kind.folderName());
  }

  /** Refuses a folder that is in use, unless the run may replace or continue what it holds. */
  @Override
  public void check(boolean overwrite) throws IOException {
    if (follow && !overwrite && work.checkpoints().exist()) {
      requireSameLayout();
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

  /** No reader could take a folder of mixed parts as one table. */
  private void requireSameLayout() throws IOException {
    Path events = folderOf(EVENTS);
    for (Path part : PartFiles.entriesIn(events)) {
      if (PartFiles.isPart(part)
          && (!Folders.name(part).contains(layout.format().suffix())
              || events.relativize(part).getNameCount() != layout.depth() + 1)) {
        throw CommandFailure.usage(
            part
                + " was written with another --to or --partition-by: give the same as then, or"
                + " --overwrite to start afresh");
      }
    }
  }

  private void requireOnlyParts() throws IOException {
    for (Path parts : foldersIn(folder)) {
      if (Files.exists(parts, NOFOLLOW_LINKS) && !Files.isDirectory(parts, NOFOLLOW_LINKS)) {
        throw notOurs(parts);
      }
      for (Path entry : PartFiles.entriesIn(parts)) {
        if (!PartFiles.isPart(entry) && !PartFiles.isHidden(entry)) {
          throw notOurs(entry);
        }
      }
    }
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
    for (Path parts : foldersIn(folder)) {
      PartFiles.remove(parts, "");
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
      Path part = Files.createDirectories(workingFolder(kind)).resolve(Integer.toString(number));
      return new RowWriter(nameOf(kind), Files.newOutputStream(part));
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", nameOf(kind), failure);
    }
  }

  @Override
  public void publish(boolean complete) throws IOException {
    if (follow) {
      // The last savepoint has committed all that counts: hidden parts are left from crashes.
      for (Path parts : foldersIn(folder)) {
        PartFiles.remove(parts, ".");
      }
      return;
    }
    work.checkpoints().discard();
    clear();
    for (RowKind kind : RowKind.values()) {
      if (PartFiles.move(workingFolder(kind), folderOf(kind), layout.format().suffix()) == 0) {
        writeEmptyPart(kind);
      }
    }
    if (complete) {
      Files.createFile(folder.resolve(SUCCESS));
    }
  }

  /** So that a query or a {@code cat} of the dead letters works on a clean log too. */
  private void writeEmptyPart(RowKind kind) throws IOException {
    Path part = folderOf(kind).resolve("part-0" + layout.format().suffix());
    try (OutputStream out = Files.newOutputStream(part)) {
      if (layout.format() == OutputLayout.Format.PARQUET) {
        new ParquetRows(kind, out).finish();
      }
    }
  }

  @Override
  public String afterFailure() {
    if (follow) {
      return folder
          + " holds the rows up to the last checkpoint; the same command goes on from there.";
    }
    return Files.exists(folderOf(EVENTS))
        ? "Nothing was written: " + folder + " still holds the output of an earlier run."
        : "Nothing was written.";
  }

  @Override
  public String nameOf(RowKind kind) {
    return folderOf(kind).toString();
  }
}
