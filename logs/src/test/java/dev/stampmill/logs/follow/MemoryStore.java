package dev.stampmill.logs.follow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/**
 * One folder, /logs, with its own clock. As on POSIX, an open stream stays with its file through a
 * rename. A test can act between any two operations of the code under test.
 */
@SuppressWarnings("serial")
final class MemoryStore implements LogStore {
  static final String FOLDER = "/logs";

  static final class File {
    byte[] bytes = new byte[0];
    long modified;
    boolean denied;
  }

  final Map<String, File> files = new TreeMap<>();
  long now = 1_720_000_000_000L;
  Runnable beforeOperation = () -> {};
  int opens;

  File create(String name) {
    File file = new File();
    file.modified = ++now;
    files.put(name, file);
    return file;
  }

  void append(String name, String text) {
    append(name, text.getBytes(UTF_8));
  }

  void append(String name, byte[] more) {
    append(files.containsKey(name) ? files.get(name) : create(name), more);
  }

  void append(File file, byte[] more) {
    int length = file.bytes.length;
    file.bytes = Arrays.copyOf(file.bytes, length + more.length);
    System.arraycopy(more, 0, file.bytes, length, more.length);
    file.modified = ++now;
  }

  void truncate(String name) {
    files.get(name).bytes = new byte[0];
    files.get(name).modified = ++now;
  }

  void rename(String from, String to) {
    if (files.containsKey(from)) {
      files.put(to, files.remove(from));
    }
  }

  void copy(String from, String to) {
    append(create(to), files.get(from).bytes);
  }

  void compress(String name) {
    File plain = files.remove(name);
    append(name + ".gz", gzip(plain.bytes));
    files.get(name + ".gz").modified = plain.modified;
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static String nameOf(String path) {
    return path.substring(FOLDER.length() + 1);
  }

  @Override
  public Entry find(String path) {
    beforeOperation.run();
    if (path.equals(FOLDER) || path.equals(FOLDER + "/")) {
      return new Entry(FOLDER, true, 0, 0);
    }
    File file = files.get(nameOf(path));
    return file == null ? null : new Entry(path, false, file.bytes.length, file.modified);
  }

  @Override
  public List<Entry> list(Entry folder) {
    List<Entry> entries = new ArrayList<>();
    for (String name : List.copyOf(files.keySet())) {
      Entry entry = find(FOLDER + "/" + name);
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  @Override
  public InputStream open(String path, long offset) throws IOException {
    beforeOperation.run();
    opens++;
    File file = files.get(nameOf(path));
    if (file == null || file.denied) {
      throw file == null ? new NoSuchFileException(path) : new AccessDeniedException(path);
    }
    return new InputStream() {
      private int position = (int) offset;

      @Override
      public int read() {
        return position < file.bytes.length ? file.bytes[position++] & 0xFF : -1;
      }

      @Override
      public int read(byte[] into, int start, int length) {
        beforeOperation.run();
        int count = Math.min(length, file.bytes.length - position);
        if (count <= 0) {
          return length == 0 ? 0 : -1;
        }
        System.arraycopy(file.bytes, position, into, start, count);
        position += count;
        return count;
      }
    };
  }
}
