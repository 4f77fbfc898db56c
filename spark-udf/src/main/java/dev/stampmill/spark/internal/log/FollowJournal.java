package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.follow.Stretch;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * What each micro-batch reads, in numbered files in the source's part of Spark's checkpoint. Spark
 * logs an entry's number only after the entry is written. One that a crash has cut short is thus
 * never read, and is written anew.
 */
final class FollowJournal {
  private static final int VERSION = 1;

  /**
   * One micro-batch.
   *
   * @param batch what it reads
   * @param backlog what was found and is left for later ones
   * @param state the follower's, after it handed out both
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Entry(List<Stretch> batch, List<Stretch> backlog, byte[] state) {}

  private final Path folder;
  private final FileSystem files;

  FollowJournal(Path sourceCheckpoint, Configuration hadoop) throws IOException {
    folder = new Path(sourceCheckpoint, "follow");
    files = folder.getFileSystem(hadoop);
  }

  void write(long number, Entry entry) throws IOException {
    try (var stored = files.create(pathOf(number), true);
        var out = new DataOutputStream(new GZIPOutputStream(stored))) {
      out.writeInt(VERSION);
      writeStretches(out, entry.batch());
      writeStretches(out, entry.backlog());
      writeBytes(out, entry.state());
    }
  }

  Entry read(long number) throws IOException {
    try (var stored = files.open(pathOf(number));
        var in = new DataInputStream(new GZIPInputStream(stored))) {
      if (in.readInt() != VERSION) {
        throw new IOException("a later release of Stampmill wrote it");
      }
      Entry entry = new Entry(readStretches(in), readStretches(in), readBytes(in));
      // At its end gzip compares its checksum.
      if (in.read() >= 0) {
        throw new IOException("it is damaged");
      }
      return entry;
    } catch (IOException e) {
      throw new IOException("Cannot read the checkpoint file " + pathOf(number) + ": " + e, e);
    }
  }

  void removeBefore(long number) throws IOException {
    for (FileStatus file : files.listStatus(folder)) {
      String name = file.getPath().getName();
      if (name.matches("\\d{1,18}") && Long.parseLong(name) < number) {
        files.delete(file.getPath(), false);
      }
    }
  }

  private Path pathOf(long number) {
    return new Path(folder, Long.toString(number));
  }

  private static void writeStretches(DataOutputStream out, List<Stretch> stretches)
      throws IOException {
    out.writeInt(stretches.size());
    for (Stretch stretch : stretches) {
      writeBytes(out, stretch.toBytes());
    }
  }

  private static List<Stretch> readStretches(DataInputStream in) throws IOException {
    List<Stretch> stretches = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      stretches.add(Stretch.fromBytes(readBytes(in)));
    }
    return stretches;
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }
}
