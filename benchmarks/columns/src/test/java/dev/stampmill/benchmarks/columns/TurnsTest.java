package dev.stampmill.benchmarks.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger working = new AtomicInteger();

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  @Test
  void letsOnePlayerWorkAtATime() throws Exception {
    try (Turns turns = new Turns()) {
      List<Future<Integer>> players = new ArrayList<>();
      for (int player = 0; player < 3; player++) {
        players.add(threads.submit(() -> mostAtWork(turns.port())));
      }
      turns.serve(3);

      for (Future<Integer> player : players) {
        assertThat(player.get()).isOne();
      }
    }
  }

  @Test
  void stopsWaitingForAPlayerWhenClosed() throws Exception {
    Turns turns = new Turns();
    Future<Integer> player = threads.submit(() -> mostAtWork(turns.port()));
    turns.close();

    assertThatThrownBy(() -> turns.serve(2)).isInstanceOf(IOException.class);
    assertThatThrownBy(player::get).hasCauseInstanceOf(IOException.class);
  }

  private int mostAtWork(int port) throws IOException, InterruptedException {
    int most = 0;
    try (Turn turn = new Turn(port, Duration.ZERO)) {
      for (int step = 0; step < 20; step++) {
        turn.renew();
        most = Math.max(most, working.incrementAndGet());
        Thread.sleep(1);
        working.decrementAndGet();
      }
    }
    return most;
  }
}
