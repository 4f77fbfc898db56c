package dev.stampmill.logs.inputs;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What listing needs of a file system. A path is absolute, with {@code /} between its names. */
public interface FileTree {
  /**
   * A regular file or a folder.
   *
   * @param path its path, the same however it was reached
   * @param isFolder whether it is a folder
   * @param length a file's bytes as stored
   * @param modifiedMillis when it last changed
   */
  record Entry(String path, boolean isFolder, long length, long modifiedMillis) {
    /** Returns the last part of the path. */
    public String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }
  }

  /** Returns this machine's files. A relative path starts at the working folder. */
  static FileTree local() {
    return new LocalTree();
  }

  /**
   * Returns what is at a path as the user wrote it, or null if nothing is.
   *
   * @throws IOException if it is neither a regular file nor a folder
   */
  @Nullable Entry find(String path) throws IOException;

  /** Returns the regular files and folders in a folder. */
  List<Entry> list(Entry folder) throws IOException;
}
