package dev.stampmill.cli.normalize.output;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.stampmill.cli.CommandFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The hidden folder in which a run keeps unfinished output, a copy of standard input and its
 * checkpoints. One run holds it at a time. Only the checkpoints outlive the run.
 */
public final class WorkFolder implements AutoCloseable {
  static final String NAME = ".stampmill";

  private final Path path;
  private final FileChannel lock;

  /** The folders that did not exist before, innermost first. */
  private final List<Path> made;

  private WorkFolder(Path path, FileChannel lock, List<Path> made) {
    this.path = path;
    this.lock = lock;
    this.made = made;
  }

  /** Takes the work folder inside {@code parent}, and makes both if need be. */
  public static WorkFolder in(Path parent) {
    Path path = parent.toAbsolutePath().resolve(NAME);
    List<Path> made = new ArrayList<>(List.of(path));
    for (Path above = path.getParent();
        above != null && !Files.exists(above);
        above = above.getParent()) {
      made.add(above);
    }
    try {
      if (Files.exists(parent) && !Files.isDirectory(parent)) {
        throw CommandFailure.of("Cannot write " + parent + ": it is a file, not a folder");
      }
      Files.createDirectories(path);
      FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
      if (!tryLock(lock)) {
        lock.close();
        throw CommandFailure.of("Cannot write " + parent + ": another run is writing there");
      }
      WorkFolder folder = new WorkFolder(path.toRealPath(), lock, made);
      Folders.delete(folder.scratch()); // A run that was killed leaves it.
      Files.createDirectory(folder.scratch());
      return folder;
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", parent, failure);
    }
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** A folder that is removed when the run ends. */
  public Path scratch() {
    return path.resolve("scratch");
  }

  public Checkpoints checkpoints() {
    return new Checkpoints(path.resolve("checkpoints"));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      Folders.delete(scratch());
      Files.delete(path.resolve("lock"));
      for (Path folder : made) {
        Files.deleteIfExists(folder);
      }
    } catch (DirectoryNotEmptyException inUse) {
      // It holds checkpoints or the output, and so do the folders above it.
    }
  }
}
