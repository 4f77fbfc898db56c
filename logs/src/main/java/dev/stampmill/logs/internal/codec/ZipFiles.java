package dev.stampmill.logs.internal.codec;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.FileTime;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The files of a zip archive, read from its start. One that is damaged does not cost the next. */
final class ZipFiles implements Closeable {
  static final String LABEL = "zip";

  private static final int FILE_HEADER = 0x504B0304;
  private static final int DIRECTORY_HEADER = 0x504B0102;
  private static final int DIRECTORY_END = 0x504B0506;

  private final LookBack archive;
  private @Nullable Entry entry;
  private long entryStart;
  private boolean ended;

  ZipFiles(InputStream stored) {
    archive = new LookBack(stored);
  }

  static boolean recognizes(Head head) throws IOException {
    return head.startsWith('P', 'K', 3, 4) || head.startsWith('P', 'K', 5, 6);
  }

  /** Returns the next file that is not a folder or macOS's notes on one, or null at the end. */
  Unpacked.@Nullable Member next() throws IOException {
    while (!ended && findHeader()) {
      Entry opened = new Entry(archive);
      entry = opened;
      entryStart = archive.position();
      String name = opened.open();
      if (!name.endsWith("/") && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store")) {
        return new Unpacked.Member(
            name, opened.modifiedMillis, new DecodedStream(LABEL, opened::content));
      }
    }
    return null;
  }

  /** Moves to the next file's header. Returns false at the directory that closes the archive. */
  private boolean findHeader() throws IOException {
    boolean afterDamage = entry != null && !entry.finish();
    boolean reported = entry != null && entry.failedForCaller;
    if (afterDamage) {
      archive.back(
          (int) Math.min(LookBack.MOST_BYTES, Math.max(0, archive.position() - entryStart - 4)));
    }
    int signature = 0;
    for (long count = 1; ; count++) {
      int next = archive.read();
      signature = signature << 8 | (next & 0xFF);
      if (next < 0 || (count > 4 && !afterDamage)) {
        ended = true;
        if (reported) {
          return false;
        }
        throw DecodedStream.explain(
            LABEL, next < 0 ? new EOFException() : new ZipException("a file has no header"));
      }
      if (signature == FILE_HEADER) {
        archive.back(4);
        return true;
      }
      if (signature == DIRECTORY_HEADER || signature == DIRECTORY_END) {
        ended = true;
        return false;
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (entry != null) {
      entry.close();
    }
  }

  /** Reads one file, and leaves the archive open. */
  private static final class Entry extends ZipInputStream {
    private final LookBack archive;
    private @Nullable IOException refusal;
    private boolean failedForCaller;
    private long modifiedMillis;

    Entry(LookBack archive) {
      super(archive, StandardCharsets.ISO_8859_1);
      this.archive = archive;
    }

    /** Returns the file's name. A header that cannot be read fails the content instead. */
    String open() {
      long start = archive.position();
      try {
        ZipEntry header = getNextEntry();
        if (header != null) {
          modifiedMillis = timeOf(header);
          return inUtf8(header.getName());
        }
        refusal = new EOFException();
      } catch (IOException | IllegalArgumentException e) {
        refusal = e instanceof IOException failure ? failure : new ZipException(e.getMessage());
      }
      return "file-at-" + start;
    }

    /**
     * Only the extra field has an instant. The header's wall clock must not depend on the JVM's
     * zone.
     */
    private static long timeOf(ZipEntry header) {
      ZipEntry extra = new ZipEntry("");
      extra.setExtra(header.getExtra());
      FileTime instant = extra.getLastModifiedTime();
      try {
        return instant != null
            ? instant.toMillis()
            : header.getTimeLocal().toInstant(ZoneOffset.UTC).toEpochMilli();
      } catch (DateTimeException impossibleDate) {
        return 0;
      }
    }

    /** Many programs write names in UTF-8 without saying so. */
    private static String inUtf8(String name) {
      String decoded =
          new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
      return name.chars().allMatch(unit -> unit < 0x100) && decoded.indexOf('\uFFFD') < 0
          ? decoded
          : name;
    }

    InputStream content() {
      return new FilterInputStream(this) {
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          try {
            if (refusal != null) {
              throw refusal;
            }
            return in.read(bytes, offset, length);
          } catch (IOException e) {
            failedForCaller = true;
            throw e;
          }
        }

        @Override
        public void close() {}
      };
    }

    /** Passes the rest of the file, and tells whether it was sound. */
    boolean finish() throws IOException {
      try {
        if (refusal != null || failedForCaller) {
          return false;
        }
        closeEntry();
        archive.back(in.available());
        return true;
      } catch (ZipException | EOFException e) {
        return false;
      } finally {
        close();
      }
    }
  }
}
