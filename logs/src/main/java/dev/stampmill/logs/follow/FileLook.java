package dev.stampmill.logs.follow;

import static dev.stampmill.logs.follow.Fingerprint.WINDOW;

import dev.stampmill.logs.inputs.FileTree.Entry;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.logs.internal.codec.Unpacked;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One look at the unpacked bytes of a listed file. It reads no more than it is asked about. */
final class FileLook {
  /** How a file is stored. Stored state holds the names. */
  enum Packing {
    PLAIN,
    COMPRESSED,
    ARCHIVE
  }

  /**
   * What a file holds, up to its listed length or as far as it can be unpacked.
   *
   * @param lastLineEnd the offset after its last line end, or 0 if none is near the end
   * @param damage why it could not be unpacked further, which may be that it is still being written
   */
  record Extent(Fingerprint fingerprint, long lastLineEnd, @Nullable String damage) {
    boolean endsLine() {
      return lastLineEnd > 0 && lastLineEnd == fingerprint.length();
    }
  }

  private final LogStore store;
  private final InputFile file;
  private final Packing packing;
  private final byte[] head;
  private final Map<Integer, Long> headHashes = new HashMap<>();
  private @Nullable Extent extent;

  FileLook(LogStore store, InputFile file) throws IOException {
    this.store = store;
    this.file = file;
    try (UnpackedBytes in = unpack()) {
      packing = in.packing;
      head = readUpTo(in, packing == Packing.PLAIN ? Math.min(WINDOW, file.length()) : WINDOW);
    }
  }

  /** Returns this look at the file, or a new one if it has changed since. */
  FileLook asItIsNow(FollowedLogs inputs) throws IOException {
    InputFile now = inputs.findAgain(file);
    if (now == null) {
      throw new Unsettled();
    }
    return now.equals(file) ? this : new FileLook(store, now);
  }

  InputFile file() {
    return file;
  }

  Packing packing() {
    return packing;
  }

  long firstLine() {
    return Fingerprint.firstLineOf(head);
  }

  InputStream open(long offset) throws IOException {
    if (packing == Packing.PLAIN) {
      return store.open(file.path(), offset);
    }
    InputStream in = unpack();
    try {
      in.skipNBytes(offset);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private UnpackedBytes unpack() throws IOException {
    return new UnpackedBytes(Unpacked.open(file.path(), store.open(file.path(), 0)));
  }

  /** Returns what can be read: a compressed file that is half written gives its start. */
  private byte[] readUpTo(InputStream in, long count) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] block = new byte[(int) count];
    try {
      for (int read = 0; read >= 0 && bytes.size() < count; ) {
        bytes.write(block, 0, read);
        read = bytes.size() < count ? in.read(block, 0, block.length - bytes.size()) : -1;
      }
    } catch (IOException e) {
      requireDamage(e);
    }
    return bytes.toByteArray();
  }

  private void requireDamage(IOException failure) throws IOException {
    if (packing == Packing.PLAIN || failure instanceof InterruptedIOException) {
      throw failure;
    }
  }

  Extent extent() throws IOException {
    if (extent == null) {
      extent = packing == Packing.PLAIN ? plainExtent() : unpackedExtent();
    }
    return extent;
  }

  private Extent plainExtent() throws IOException {
    byte[] tail = file.length() <= WINDOW ? head : windowBefore(file.length());
    return extentOf(head.length < WINDOW ? head.length : file.length(), tail, null);
  }

  private Extent unpackedExtent() throws IOException {
    byte[] buffer = new byte[WINDOW + (1 << 16)];
    int kept = 0;
    long length = 0;
    String damage = null;
    InputStream in = unpack();
    try (in) {
      for (int read; (read = in.read(buffer, kept, buffer.length - kept)) >= 0; ) {
        length += read;
        int filled = kept + read;
        kept = Math.min(filled, WINDOW);
        System.arraycopy(buffer, filled - kept, buffer, 0, kept);
      }
    } catch (IOException e) {
      requireDamage(e);
      damage = String.valueOf(e.getMessage());
    }
    byte[] tail = Arrays.copyOf(buffer, kept);
    if (head.length < kept) {
      // It has grown since its head was read, so only the head is described.
      return extentOf(head.length, head, "it is still being written");
    }
    return extentOf(length, tail, damage);
  }

  private Extent extentOf(long length, byte[] tail, @Nullable String damage) {
    int end = tail.length;
    while (end > 0 && tail[end - 1] != '\n' && tail[end - 1] != '\r') {
      end--;
    }
    // In UTF-16LE a zero byte follows.
    if (end > 0 && end < tail.length && tail[end] == 0 && (length - tail.length + end) % 2 == 1) {
      end++;
    }
    long lastLineEnd = end == 0 ? 0 : length - tail.length + end;
    return new Extent(Fingerprint.of(length, head, tail), lastLineEnd, damage);
  }

  private byte[] windowBefore(long end) throws IOException {
    try (InputStream in = open(end - WINDOW)) {
      return readUpTo(in, WINDOW);
    } catch (IOException e) {
      requireDamage(e);
      return new byte[0];
    }
  }

  /** Returns false if the heads differ, without reading on. A shorter head may be the same. */
  boolean mayStartLike(Fingerprint other) {
    return head.length < other.window()
        || other.head() == headHashes.computeIfAbsent(other.window(), this::hashOfHead);
  }

  private long hashOfHead(int length) {
    return Fingerprint.hash(head, length);
  }

  boolean startsWith(Fingerprint start) throws IOException {
    if (head.length < start.window() || !mayStartLike(start)) {
      return false;
    }
    if (start.length() <= WINDOW || (extent != null && extent.fingerprint().equals(start))) {
      return true;
    }
    byte[] tail = windowBefore(start.length());
    return tail.length == WINDOW && Fingerprint.hash(tail, WINDOW) == start.tail();
  }

  /** Tells whether the file at this path is still the one that was listed, or has only grown. */
  boolean stillStartsWith(Fingerprint start) throws IOException {
    Entry now = store.find(file.path());
    if (now == null) {
      return false;
    }
    if (now.length() == file.length() && now.modifiedMillis() == file.modifiedMillis()) {
      return true;
    }
    InputFile changed =
        new InputFile(file.source(), now.path(), now.length(), now.modifiedMillis());
    return new FileLook(store, changed).startsWith(start);
  }

  /**
   * Returns the length of the zeros at the start. They are left when a file is truncated under a
   * writer that does not append.
   */
  long leadingHole() throws IOException {
    if (head.length < 2 || head[0] != 0 || head[1] != 0) {
      return 0;
    }
    try (InputStream in = open(0)) {
      long length = 0;
      while (true) {
        byte[] block = readUpTo(in, 1 << 16);
        int text = Arrays.mismatch(block, new byte[block.length]);
        if (text >= 0 || block.length == 0) {
          return length + Math.max(text, 0);
        }
        length += block.length;
      }
    }
  }

  /** The bytes of a file's members, one after the other, as a reader's offsets count them. */
  private static final class UnpackedBytes extends InputStream {
    private final Unpacked members;
    private final Packing packing;
    private InputStream member = InputStream.nullInputStream();

    UnpackedBytes(Unpacked members) {
      this.members = members;
      if (members.isArchive()) {
        packing = Packing.ARCHIVE;
      } else {
        packing = members.codec() == null ? Packing.PLAIN : Packing.COMPRESSED;
      }
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count;
      while ((count = member.read(bytes, offset, length)) < 0) {
        Unpacked.Member next = members.next();
        member = next == null ? InputStream.nullInputStream() : next.content();
        if (next == null) {
          break;
        }
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      members.close();
    }
  }
}
