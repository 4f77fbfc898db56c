package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogReadException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.PathMatcher;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.local.LocalFileStatus;
import org.apache.flink.core.fs.local.LocalFileSystem;

/** Finds and opens the files that a file name, a folder or a glob stands for. */
final class LogPaths {
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");
  private static final Pattern SCHEME = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]*:/");

  private LogPaths() {}

  /** Returns a path that means the same on the cluster as where the job is built. */
  static Path absolute(String input) {
    boolean relative = !input.startsWith("/") && !SCHEME.matcher(input).find();
    Path path = new Path(relative ? new File(input).getAbsolutePath() : input);
    // Resolving a last "." or ".." leaves a slash at the end, which a second pass removes.
    return new Path(path.toString());
  }

  /** Returns a file's name in rows and messages: a URI, or for a local file its plain path. */
  static String nameOf(Path path) {
    String scheme = path.toUri().getScheme();
    return scheme == null || scheme.equals("file") ? path.getPath() : path.toString();
  }

  /** Returns the folders before an input's first wildcard, or all of it if it has none. */
  static String withoutGlob(String input) {
    Matcher wildcard = GLOB.matcher(input);
    return wildcard.find()
        ? input.substring(0, input.lastIndexOf('/', wildcard.start()) + 1)
        : input;
  }

  static LogFile fileOf(FileSourceSplit split, SourceNames names) {
    Path path = split.path();
    return new LogFile(names.of(path), split.fileModificationTime(), offset -> open(path, offset));
  }

  private static FSDataInputStream open(Path path, long offset) throws IOException {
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

  /**
   * Lists the files of an input.
   *
   * @param watching whether a glob may match nothing yet
   */
  static List<FileStatus> files(Path input, boolean watching, SourceNames names)
      throws LogReadException {
    List<FileStatus> files = new ArrayList<>();
    try {
      FileSystem system = input.getFileSystem();
      List<String> globs = new ArrayList<>();
      Path base = input;
      while (GLOB.matcher(base.getPath()).find() && !system.exists(base)) {
        globs.add(0, base.getName());
        base = base.getParent();
      }
      if (!system.exists(base)) {
        throw new FileNotFoundException("no such file or folder");
      }
      FileStatus status = system.getFileStatus(base);
      if (status instanceof LocalFileStatus local && isSpecial(local.getFile())) {
        throw new IOException("it is neither a regular file nor a folder");
      }
      collect(system, status, globs, files);
      if (files.isEmpty() && !globs.isEmpty() && !watching) {
        throw new FileNotFoundException("no file matches");
      }
      return files;
    } catch (IOException e) {
      throw LogReadException.of(names.of(input), e);
    } catch (PatternSyntaxException e) {
      throw new LogReadException(names.of(input), "bad glob: " + e.getDescription());
    }
  }

  private static void collect(
      FileSystem system, FileStatus status, List<String> globs, List<FileStatus> files)
      throws IOException {
    if (!status.isDir()) {
      if (globs.isEmpty()) {
        files.add(status);
      }
      return;
    }
    String glob = globs.isEmpty() ? "*" : globs.get(0);
    List<String> rest = globs.isEmpty() ? globs : globs.subList(1, globs.size());
    boolean anyDepth = glob.equals("**");
    if (anyDepth) {
      collect(system, status, rest, files);
    }
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    for (FileStatus child : list(system, status.getPath())) {
      String name = child.getPath().getName();
      boolean hidden =
          (name.startsWith(".") || name.startsWith("_")) && glob.charAt(0) != name.charAt(0);
      if (!hidden && (glob.equals("*") || matcher.matches(Paths.get(name)))) {
        collect(system, child, anyDepth ? globs : rest, files);
      }
    }
  }

  private static List<FileStatus> list(FileSystem system, Path folder) throws IOException {
    if (!(system instanceof LocalFileSystem local)) {
      FileStatus[] children = system.listStatus(folder);
      return children == null ? List.of() : List.of(children);
    }
    // Flink's own listing fails on a name with a colon, and on a file rotated away meanwhile.
    File[] children = local.pathToFile(folder).listFiles();
    if (children == null) {
      throw new LogReadException(nameOf(folder), "the folder cannot be listed");
    }
    List<FileStatus> statuses = new ArrayList<>();
    for (File child : children) {
      if (!isSpecial(child)) {
        statuses.add(new LocalFileStatus(child, system));
      }
    }
    return statuses;
  }

  private static boolean isSpecial(File file) {
    return !file.isFile() && !file.isDirectory();
  }
}
