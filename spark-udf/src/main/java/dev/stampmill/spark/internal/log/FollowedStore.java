package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.follow.LogStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that a stream follows. Local ones are read without Hadoop, which knows no symbolic
 * links and holds a growing file to an old checksum.
 *
 * @param entersFolders whether to list every subfolder, or as Spark does only {@code name=value}
 */
record FollowedStore(HadoopStore hadoop, boolean entersFolders) implements LogStore {
  private static final String LOCAL = "file:";

  @Override
  public @Nullable Entry find(String path) throws IOException {
    return storeOf(path).find(withoutScheme(path));
  }

  @Override
  public List<Entry> list(Entry folder) throws IOException {
    return storeOf(folder.path()).list(folder).stream()
        .filter(entry -> entersFolders || !entry.isFolder() || entry.name().contains("="))
        .toList();
  }

  @Override
  public InputStream open(String path, long offset) throws IOException {
    return storeOf(path).open(path, offset);
  }

  @Override
  public String realPath(String path) throws IOException {
    return storeOf(path).realPath(path);
  }

  private LogStore storeOf(String path) {
    return withoutScheme(path).startsWith("/") ? LogStore.local() : hadoop;
  }

  private static String withoutScheme(String path) {
    return path.startsWith(LOCAL) ? path.substring(LOCAL.length()) : path;
  }
}
