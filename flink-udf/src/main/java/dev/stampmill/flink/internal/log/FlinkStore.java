package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.follow.LogStore;
import dev.stampmill.logs.inputs.InputFile;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Flink's file systems. Local files are read directly, since Flink's own listing knows no links,
 * and fails on a name with a colon and on a file that is rotated away meanwhile.
 *
 * @param workingFolder where relative paths start, so that they mean the same on the cluster
 */
public record FlinkStore(String workingFolder) implements LogStore {
  private static final Pattern SCHEME = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]*:/");
  private static final LogStore LOCAL = LogStore.local();

  /** Returns the store in which relative paths start at this process's working folder. */
  static FlinkStore here() {
    return new FlinkStore(new File("").getAbsolutePath());
  }

  /** Returns a file's path in this store: a URI, or for a local file its plain path. */
  public static String nameOf(Path path) {
    String scheme = path.toUri().getScheme();
    return scheme == null || scheme.equals("file") ? path.getPath() : path.toString();
  }

  Path absolute(String input) {
    boolean relative = !input.startsWith("/") && !SCHEME.matcher(input).find();
    Path path = new Path(relative ? workingFolder + "/" + input : input);
    // Resolving a last "." or ".." leaves a slash at the end, which a second pass removes.
    return new Path(path.toString());
  }

  LogFile file(InputFile file) {
    return new LogFile(file.source(), file.modifiedMillis(), offset -> open(file.path(), offset));
  }

  private static boolean isLocal(Path path) throws IOException {
    // In a task the file system is a wrapper, so its class does not tell.
    return "file".equals(path.getFileSystem().getUri().getScheme());
  }

  @Override
  public @Nullable Entry find(String input) throws IOException {
    Path path = absolute(input);
    if (isLocal(path)) {
      return LOCAL.find(path.getPath());
    }
    try {
      return entryOf(path.getFileSystem().getFileStatus(path));
    } catch (FileNotFoundException absent) {
      return null;
    }
  }

  @Override
  public List<Entry> list(Entry folder) throws IOException {
    Path path = new Path(folder.path());
    if (isLocal(path)) {
      return LOCAL.list(folder);
    }
    FileStatus[] children = path.getFileSystem().listStatus(path);
    return children == null ? List.of() : Arrays.stream(children).map(FlinkStore::entryOf).toList();
  }

  private static Entry entryOf(FileStatus status) {
    return new Entry(
        status.getPath().toString(), status.isDir(), status.getLen(), status.getModificationTime());
  }

  @Override
  public InputStream open(String name, long offset) throws IOException {
    Path path = new Path(name);
    if (isLocal(path)) {
      return LOCAL.open(name, offset);
    }
    FSDataInputStream in = path.getFileSystem().open(path);
    try {
      if (offset > 0) {
        in.seek(offset);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public String realPath(String name) throws IOException {
    return isLocal(new Path(name)) ? LOCAL.realPath(name) : name;
  }
}
