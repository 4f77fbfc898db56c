package dev.stampmill.logs.follow;

import dev.stampmill.logs.inputs.FileTree;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/** A file system whose files can be listed and read, by the follower and by tasks elsewhere. */
public interface LogStore extends FileTree, Serializable {
  /** Returns this machine's files. */
  static LogStore local() {
    return new LocalStore();
  }

  /** Opens a file's stored bytes at an offset. */
  InputStream open(String path, long offset) throws IOException;

  /** Returns where a symbolic link leads, since the file is rotated there; else the path. */
  default String realPath(String path) throws IOException {
    return path;
  }
}
