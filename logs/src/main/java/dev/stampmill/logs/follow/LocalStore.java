package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.inputs.FileTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** This machine's files. */
final class LocalStore implements LogStore {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable Entry find(String path) throws IOException {
    return FileTree.local().find(path);
  }

  @Override
  public List<Entry> list(Entry folder) throws IOException {
    return FileTree.local().list(folder);
  }

  @Override
  public InputStream open(String path, long offset) throws IOException {
    return LogFile.of(Path.of(path)).opener().open(offset);
  }

  @Override
  public String realPath(String path) throws IOException {
    Path file = Path.of(path);
    return Files.isSymbolicLink(file) ? file.toRealPath().toString() : path;
  }
}
