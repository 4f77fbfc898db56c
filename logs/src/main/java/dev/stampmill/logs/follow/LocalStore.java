package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.inputs.FileTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** This machine's files. */
final class LocalStore implements LogStore {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable Entry find(String path) throws IOException {
    try {
      return FileTree.local().find(path);
    } catch (InvalidPathException e) {
      throw badName(e);
    }
  }

  @Override
  public List<Entry> list(Entry folder) throws IOException {
    return FileTree.local().list(folder);
  }

  @Override
  public InputStream open(String path, long offset) throws IOException {
    try {
      return LogFile.of(Path.of(path)).opener().open(offset);
    } catch (InvalidPathException e) {
      throw badName(e);
    }
  }

  private static IOException badName(InvalidPathException cause) {
    return new IOException("its name is not valid in the character set of the locale", cause);
  }

  @Override
  public String realPath(String path) throws IOException {
    Path file = Path.of(path);
    return Files.isSymbolicLink(file) ? file.toRealPath().toString() : path;
  }
}
