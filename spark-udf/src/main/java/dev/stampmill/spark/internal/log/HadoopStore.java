package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.follow.LogStore;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Hadoop's file systems, for the driver and for tasks. */
record HadoopStore(Broadcast<SerializableConfiguration> hadoop) implements LogStore {
  static HadoopStore of(SparkSession spark, Configuration hadoop) {
    return new HadoopStore(
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(hadoop)));
  }

  @Override
  public @Nullable Entry find(String name) throws IOException {
    Path path = new Path(name);
    try {
      return entryOf(systemOf(path).getFileStatus(path));
    } catch (FileNotFoundException missing) {
      return null;
    }
  }

  @Override
  public List<Entry> list(Entry folder) throws IOException {
    Path path = new Path(folder.path());
    return Stream.of(systemOf(path).listStatus(path)).map(HadoopStore::entryOf).toList();
  }

  @Override
  public InputStream open(String name, long offset) throws IOException {
    return open(new Path(name), offset);
  }

  InputStream open(Path path, long offset) throws IOException {
    FSDataInputStream in = open(path);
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

  private FSDataInputStream open(Path path) throws IOException {
    FileSystem files = systemOf(path);
    try {
      return files.open(path);
    } catch (FileNotFoundException e) {
      // The local disk says this of a forbidden file too, which must not pass for a missing one.
      throw files.exists(path) ? new IOException(e.getMessage(), e) : e;
    }
  }

  private FileSystem systemOf(Path path) throws IOException {
    return path.getFileSystem(hadoop.value().value());
  }

  private static Entry entryOf(FileStatus file) {
    return new Entry(
        file.getPath().toString(), file.isDirectory(), file.getLen(), file.getModificationTime());
  }
}
