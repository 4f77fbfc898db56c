package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The logs in a stored file, which is plain, compressed or an archive, as its first bytes say. */
public final class Unpacked implements Closeable {
  /**
   * One log.
   *
   * @param name its name in the archive, or null if the file is none
   * @param modifiedMillis its time in the archive, or 0. A time with no zone is taken as UTC.
   * @param content its bytes, until the next log is asked for. Damage or a cut shows as an {@link
   *     IOException} after the last byte that could be read.
   */
  public record Member(@Nullable String name, long modifiedMillis, InputStream content) {}

  private static final List<Codec> CODECS =
      List.of(
          new Gzip(),
          new Bzip2(),
          new Xz(),
          new Zstd(),
          new Lz4(),
          new Snappy(),
          HadoopBlocks.SNAPPY,
          HadoopBlocks.LZ4);

  private final BufferedInputStream stored;
  private final @Nullable Codec codec;
  private final @Nullable ZipFiles archive;
  private @Nullable Member current;

  private Unpacked(String name, InputStream in) throws IOException {
    stored = new BufferedInputStream(in);
    archive = ZipFiles.recognizes(new Head(stored)) ? new ZipFiles(stored) : null;
    codec = codecOf(name, stored);
  }

  /**
   * Takes over a stream. The file's name counts only for Hadoop's formats, which have no signature.
   */
  public static Unpacked open(String name, InputStream stored) throws IOException {
    try {
      return new Unpacked(name, stored);
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  private static @Nullable Codec codecOf(String name, BufferedInputStream stored)
      throws IOException {
    for (Codec codec : CODECS) {
      if (codec.recognizes(name, new Head(stored))) {
        return codec;
      }
    }
    return null;
  }

  /** Returns the name of the compression, or null for a plain file. */
  public @Nullable String codec() {
    if (archive != null) {
      return ZipFiles.LABEL;
    }
    return codec == null ? null : codec.label();
  }

  /** Tells whether the file holds logs with names of their own. */
  public boolean isArchive() {
    return archive != null;
  }

  /**
   * Returns the next log, or null after the last.
   *
   * @throws IOException if an archive is cut or damaged between two of its files
   */
  public @Nullable Member next() throws IOException {
    if (archive == null) {
      if (current != null) {
        return null;
      }
      current = new Member(null, 0, unpack(codec, stored));
      return current;
    }
    closeCurrent();
    Member file = archive.next();
    current =
        file == null ? null : new Member(file.name(), file.modifiedMillis(), unpackAgain(file));
    return current;
  }

  /** An archive of a log folder holds the rotated logs, still compressed. */
  private static InputStream unpackAgain(Member file) {
    return new DecodedStream(
        ZipFiles.LABEL,
        () -> {
          BufferedInputStream content = new BufferedInputStream(file.content());
          return unpack(codecOf(String.valueOf(file.name()), content), content);
        });
  }

  private static InputStream unpack(@Nullable Codec codec, BufferedInputStream stored) {
    return codec == null ? stored : new DecodedStream(codec.label(), () -> codec.unpack(stored));
  }

  private void closeCurrent() throws IOException {
    if (current != null) {
      current.content().close();
    }
  }

  @Override
  public void close() throws IOException {
    try (stored;
        archive) {
      closeCurrent();
    }
  }
}
