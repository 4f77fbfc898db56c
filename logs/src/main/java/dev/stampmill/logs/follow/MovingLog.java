package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Reads a log's unpacked bytes from whichever file holds them, even if that changes midway. */
final class MovingLog {
  static final String GONE =
      "it was truncated or deleted before it was read, and no copy was found";

  /** A listing can miss a file that is being renamed. */
  private static final int SEARCHES = 5;

  private static final long PAUSE_NANOS = 5_000_000;
  private static final int MOVES_WITHOUT_PROGRESS = 20;
  private static final int SMALLEST_BLOCK = 1 << 13;
  private static final int LARGEST_BLOCK = 1 << 20;

  private final FollowedLogs inputs;
  private final Sighting seen;
  private final boolean takesEarlierCopy;
  private @Nullable FileLook holder;

  /** What the holder must start with: the log's fingerprint, or less for an earlier copy. */
  private Fingerprint held;

  /** Where the bytes end early, if only a copy from before the log's last lines is left. */
  private long copyEnd = Long.MAX_VALUE;

  MovingLog(FollowedLogs inputs, Sighting seen, boolean takesEarlierCopy) {
    this.takesEarlierCopy = takesEarlierCopy;
    this.inputs = inputs;
    this.seen = seen;
    held = seen.fingerprint();
  }

  /** Returns the log as a plain file that ends at an offset. An archive stays as it is stored. */
  LogFile upTo(long end) {
    InputFile file = seen.file();
    return new LogFile(
        file.source(),
        file.modifiedMillis(),
        offset -> seen.packing() == Packing.ARCHIVE ? openStored(offset) : new Bytes(offset, end));
  }

  /** Tells whether the bytes ended before an offset, as the rest is in no file any more. */
  boolean endedBefore(long offset) {
    return copyEnd < offset;
  }

  private InputStream openStored(long offset) throws IOException {
    for (int moves = 0; moves < MOVES_WITHOUT_PROGRESS; moves++) {
      FileLook content = holder();
      InputStream in = null;
      try {
        in = inputs.store().open(content.file().path(), offset);
      } catch (IOException failure) {
        requireMoved(content, failure);
      }
      if (in != null && isStillIn(content)) {
        return in;
      }
      if (in != null) {
        in.close();
      }
      holder = null;
    }
    throw new IOException(GONE);
  }

  private FileLook holder() throws IOException {
    for (int search = 0; holder == null && search < SEARCHES; search++) {
      LockSupport.parkNanos(search * PAUSE_NANOS);
      holder = atLastPath();
      if (holder == null) {
        holder = search(takesEarlierCopy && search == SEARCHES - 1);
      }
    }
    if (holder == null) {
      throw new IOException(GONE);
    }
    return holder;
  }

  private @Nullable FileLook atLastPath() throws IOException {
    InputFile file = inputs.findAgain(seen.file());
    if (file == null) {
      return null;
    }
    held = seen.fingerprint();
    copyEnd = Long.MAX_VALUE;
    try {
      FileLook content = new FileLook(inputs.store(), file);
      return file.equals(seen.file()) || content.startsWith(held) ? content : null;
    } catch (IOException failure) {
      if (file.equals(inputs.findAgain(file))) {
        throw failure;
      }
      return null;
    }
  }

  /** Looks next to where the log was, and then among all inputs. */
  private @Nullable FileLook search(boolean orEarlierCopy) throws IOException {
    FileLook found = firstHolder(inputs.filesIn(seen.folder()), false);
    if (found == null) {
      found = firstHolder(List.copyOf(inputs.list((input, failure) -> {}).values()), false);
    }
    return found == null && orEarlierCopy ? firstHolder(latestRotatedBefore(), true) : found;
  }

  /** Older generations may start alike too, so only the last one can be the copy. */
  private List<InputFile> latestRotatedBefore() {
    List<InputFile> rotated = rotatedBefore();
    for (int again = 0; again < SEARCHES; again++) {
      List<InputFile> previous = rotated;
      rotated = rotatedBefore();
      if (rotated.equals(previous)) {
        break;
      }
    }
    long latest = rotated.stream().mapToLong(InputFile::modifiedMillis).max().orElse(0);
    return rotated.stream().filter(file -> file.modifiedMillis() == latest).toList();
  }

  private List<InputFile> rotatedBefore() {
    return inputs.filesIn(seen.folder()).stream()
        .filter(file -> seen.isRotatedName(file.path()))
        .filter(file -> file.modifiedMillis() <= seen.file().modifiedMillis())
        .toList();
  }

  private @Nullable FileLook firstHolder(List<InputFile> files, boolean earlierCopy)
      throws InterruptedIOException {
    List<InputFile> nearestInTime = new ArrayList<>(files);
    nearestInTime.sort(
        Comparator.comparingLong(
            file -> Math.abs(file.modifiedMillis() - seen.file().modifiedMillis())));
    for (InputFile file : nearestInTime) {
      try {
        FileLook content = new FileLook(inputs.store(), file);
        if (earlierCopy
            ? seen.isCopiedEarlierTo(content)
            : content.startsWith(seen.fingerprint())) {
          held = earlierCopy ? content.extent().fingerprint() : seen.fingerprint();
          copyEnd = earlierCopy ? content.extent().lastLineEnd() : Long.MAX_VALUE;
          return content;
        }
      } catch (IOException movedOrUnreadable) {
        requireNotInterrupted();
      }
    }
    return null;
  }

  private boolean isStillIn(FileLook content) throws InterruptedIOException {
    try {
      return content.stillStartsWith(held);
    } catch (IOException moved) {
      requireNotInterrupted();
      return false;
    }
  }

  private void requireMoved(FileLook content, IOException failure) throws IOException {
    if (isStillIn(content)) {
      throw failure;
    }
  }

  private static void requireNotInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /**
   * A plain file can be truncated and written again under an open stream. So a block is given out
   * only once the file has been seen to hold the log after the block was read.
   */
  private final class Bytes extends InputStream {
    private final long end;
    private long blockEnd;
    private byte[] block = new byte[0];
    private int cursor;
    private int filled;
    private @Nullable InputStream in;
    private @Nullable FileLook source;

    Bytes(long offset, long end) {
      this.blockEnd = offset;
      this.end = end;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? block[cursor++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (length == 0 || !hasMore()) {
        return length == 0 ? 0 : -1;
      }
      int count = Math.min(length, filled - cursor);
      System.arraycopy(block, cursor, bytes, offset, count);
      cursor += count;
      return count;
    }

    private boolean hasMore() throws IOException {
      for (int moves = 0; cursor == filled && blockEnd < Math.min(end, copyEnd); moves++) {
        if (moves == MOVES_WITHOUT_PROGRESS) {
          throw new IOException(GONE);
        }
        if (!readBlock()) {
          close();
          holder = null;
        }
      }
      return cursor < filled;
    }

    /** Returns false if the log has left the file that was being read. */
    private boolean readBlock() throws IOException {
      FileLook content = source == null ? holder() : source;
      int size = (int) Math.min(Math.min(end, copyEnd) - blockEnd, nextBlockSize());
      if (size <= 0) {
        return true;
      }
      if (block.length < size) {
        block = new byte[size];
      }
      boolean wasOpen = in != null;
      try {
        if (in == null) {
          in = content.open(blockEnd);
          source = content;
        }
        if (in.readNBytes(block, 0, size) < size) {
          return false;
        }
      } catch (IOException failure) {
        requireMoved(content, failure);
        return false;
      }
      // What was opened can change only by truncation, which leaves a plain file at the path.
      boolean settled =
          wasOpen
              && (content.packing() != Packing.PLAIN || inputs.findAgain(content.file()) == null);
      if (!settled && !isStillIn(content)) {
        return false;
      }
      cursor = 0;
      filled = size;
      blockEnd += size;
      return true;
    }

    private int nextBlockSize() {
      return Math.max(SMALLEST_BLOCK, Math.min(4 * filled, LARGEST_BLOCK));
    }

    @Override
    public void close() throws IOException {
      InputStream open = in;
      in = null;
      source = null;
      if (open != null) {
        open.close();
      }
    }
  }
}
