package dev.stampmill.benchmarks.columns;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Lets several processes work one at a time, in short turns. A shared machine's speed can halve for
 * seconds or minutes, and this way such a spell meets both sides of a ratio alike.
 *
 * <p>Each process connects with a {@link Turn}. One byte gives it the turn, and one byte or the end
 * of the connection gives the turn back.
 */
final class Turns implements Closeable {
  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

  private static final class Player {
    final Socket socket;
    long nanosUsed;

    Player(Socket socket) {
      this.socket = socket;
    }

    /** Waits for one turn to end, and tells whether the player wants another. */
    boolean play() throws IOException {
      long start = System.nanoTime();
      socket.getOutputStream().write(1);
      boolean goesOn = socket.getInputStream().read() >= 0;
      nanosUsed += System.nanoTime() - start;
      return goesOn;
    }
  }

  Turns() throws IOException {}

  int port() {
    return server.getLocalPort();
  }

  /** Waits for so many players, and gives them equal time until the last one has left. */
  void serve(int count) throws IOException {
    List<Player> players = new ArrayList<>();
    try {
      while (players.size() < count) {
        players.add(new Player(server.accept()));
      }
      while (!players.isEmpty()) {
        Player next = Collections.min(players, Comparator.comparingLong(each -> each.nanosUsed));
        if (!next.play()) {
          players.remove(next);
          next.socket.close();
        }
      }
    } finally {
      for (Player player : players) {
        player.socket.close();
      }
    }
  }

  /** Ends the wait for players, of whom one may have died before it could connect. */
  @Override
  public void close() throws IOException {
    server.close();
  }
}
