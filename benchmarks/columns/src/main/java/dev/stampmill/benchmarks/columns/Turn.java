package dev.stampmill.benchmarks.columns;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;

/** One process's side of {@link Turns}. It is not thread-safe. */
final class Turn implements Closeable {
  private final Socket socket;
  private final long nanos;
  private long end;

  /** Connects, and waits for the first turn. */
  Turn(int port, Duration length) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    nanos = length.toNanos();
    await();
  }

  /** Returns at once while the turn lasts; else gives it up, and waits for the next. */
  void renew() throws IOException {
    if (System.nanoTime() - end >= 0) {
      socket.getOutputStream().write(1);
      await();
    }
  }

  private void await() throws IOException {
    if (socket.getInputStream().read() < 0) {
      throw new IOException("No more turns are given, since another trial has failed");
    }
    end = System.nanoTime() + nanos;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
