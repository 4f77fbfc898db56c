package dev.stampmill.logs.internal.lines;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose first bytes can be looked at before it is read. A failure among them is kept for
 * the reader, who meets it after the bytes that came before it.
 */
public final class Rewindable extends InputStream {
  private static final int BLOCK = 1 << 16;

  private final InputStream in;
  private final Flushable beforeWaiting;
  private final Bytes held = new Bytes();
  private int given;
  private boolean ended;
  private @Nullable IOException failure;

  /** A read on another thread, which was not over when its time was up. */
  private @Nullable FutureTask<byte @Nullable []> pending;

  public Rewindable(InputStream in) {
    this(in, () -> {});
  }

  /** Takes what is to be flushed before each read that goes beyond the bytes held. */
  public Rewindable(InputStream in, Flushable beforeWaiting) {
    this.in = in;
    this.beforeWaiting = beforeWaiting;
  }

  /** Reads on until it holds so many bytes, or all. */
  public void hold(int count) {
    try {
      while (!isOver() && held.length() < count) {
        keep(readBlock(count - held.length()));
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Waits for more bytes, and from then on reads as {@link #hold} does, but only for a time. */
  public void holdMore(int count, Duration patience) {
    try {
      keep(pending == null ? readBlock(BLOCK) : finishPending(Long.MAX_VALUE));
      long deadline = System.nanoTime() + patience.toNanos();
      while (!isOver() && held.length() < count) {
        pending = new FutureTask<>(() -> readBlock(BLOCK));
        Thread reader = new Thread(pending, "stampmill-sample");
        reader.setDaemon(true);
        reader.start();
        keep(finishPending(deadline - System.nanoTime()));
        if (pending != null) {
          return;
        }
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Returns what the pending read gave, or no bytes if it is still pending. */
  private byte @Nullable [] finishPending(long nanos) throws IOException {
    try {
      byte[] block = Objects.requireNonNull(pending).get(nanos, TimeUnit.NANOSECONDS);
      pending = null;
      return block;
    } catch (TimeoutException e) {
      return new byte[0];
    } catch (ExecutionException e) {
      pending = null;
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private byte @Nullable [] readBlock(int most) throws IOException {
    byte[] block = new byte[Math.min(most, BLOCK)];
    int count = in.read(block);
    return count < 0 ? null : Arrays.copyOf(block, count);
  }

  private void keep(byte @Nullable [] block) {
    if (block == null) {
      ended = true;
    } else {
      held.append(block, 0, block.length);
    }
  }

  /** Returns whether there is nothing to read beyond the bytes held. */
  public boolean isOver() {
    return ended || failure != null;
  }

  public byte[] held() {
    return held.toArray();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (given == held.length() && !isOver()) {
      flush();
      if (pending == null) {
        return in.read(bytes, offset, length);
      }
      keep(finishPending(Long.MAX_VALUE));
    }
    if (given == held.length() && failure != null) {
      throw failure;
    }
    int count = Math.min(length, held.length() - given);
    System.arraycopy(held.array(), given, bytes, offset, count);
    given += count;
    return count == 0 && length > 0 && ended ? -1 : count;
  }

  /** The output's failure is not the log's, and must not become its dead letter. */
  private void flush() {
    try {
      beforeWaiting.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
