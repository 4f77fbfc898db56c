package dev.stampmill.logs.follow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.follow.RotatingWriter.Rotation;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Writers and rotations take their steps between any two file operations of the follower and of its
 * reader, which crash and go on from their last checkpoint. The property {@code seeds} runs more.
 */
class FollowSimulationTest {
  private static final List<String> BANNERS =
      List.of("", "", "# time name number\n", "# The same start in every file.\n".repeat(140));

  static LongStream seeds() {
    long first = Long.getLong("seed", 0);
    LongStream range = LongStream.range(first, first + Long.getLong("seeds", 48));
    // These reach rare cases of quick rotations by copying and truncating.
    LongStream rare = LongStream.of(130, 503, 654, 847);
    return Long.getLong("seeds") == null ? LongStream.concat(range, rare) : range;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyLineIsReadOnce(long seed) throws IOException {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    MemoryStore store = new MemoryStore();
    Rotation rotation = List.of(Rotation.values()).get((int) (seed % 4));
    String banner = BANNERS.get(random.nextInt(BANNERS.size()));
    List<RotatingWriter> writers =
        List.of(
            new RotatingWriter(store, random, "a.log", rotation, banner),
            new RotatingWriter(store, random, "b.log", rotation, banner));
    Job job = new Job(store, random.nextBoolean() ? "/logs" : "/logs/*.log");
    job.poll();
    job.checkpoint();

    Runnable step = () -> writers.get(random.nextInt(writers.size())).step();
    int[] stepsLeft = {500};
    int calm = 2 << random.nextInt(6);
    store.beforeOperation =
        () -> {
          if (random.nextInt(calm) == 0 && stepsLeft[0]-- > 0) {
            step.run();
          }
        };
    while (stepsLeft[0] > 0) {
      store.now += random.nextInt(30);
      for (int steps = random.nextInt(6); steps > 0 && stepsLeft[0]-- > 0; steps--) {
        step.run();
      }
      int action = random.nextInt(20);
      if (action < 9) {
        job.poll();
      } else if (action < 16) {
        job.read(random.nextInt(200));
      } else if (action < 19) {
        job.checkpoint();
      } else {
        job.crash();
        for (int steps = random.nextInt(80); steps > 0 && stepsLeft[0]-- > 0; steps--) {
          step.run();
        }
      }
    }
    writers.forEach(RotatingWriter::finish);
    for (int round = 0; round < 6; round++) {
      store.now += 1500;
      job.poll();
      job.read(Integer.MAX_VALUE);
    }

    Set<String> lines = new HashSet<>();
    List<LogRecord> doubled =
        job.output.stream().filter(row -> row.isEvent() && !lines.add(row.line())).toList();
    assertThat(doubled.stream().limit(3)).as("doubled").isEmpty();
    boolean anyDestroyed = false;
    for (RotatingWriter writer : writers) {
      anyDestroyed |= !writer.destroyed.isEmpty();
      assertThat(
              writer.written.stream()
                  .filter(line -> !lines.remove(line) && !writer.destroyed.contains(line))
                  .toList()
                  .stream()
                  .limit(3))
          .as("lost, with %s", job.losses())
          .isEmpty();
    }
    assertThat(lines).as("never written").isEmpty();
    if (!anyDestroyed) {
      assertThat(job.losses()).isEmpty();
    }
  }

  /** What an engine does: it keeps the state, the unread stretches and the output together. */
  private static final class Job {
    private final MemoryStore store;
    private final FollowedLogs inputs;
    private final Deque<Stretch> unread = new ArrayDeque<>();
    private final List<LogRecord> output = new ArrayList<>();
    private Follower follower;
    private byte[] storedState;
    private List<byte[]> storedStretches;
    private int storedRows;

    Job(MemoryStore store, String input) {
      this.store = store;
      LogConfig config = LogConfig.of(List.of("%FT%T%z"), FollowedLogs.withDefaults(Options.NONE));
      inputs = new FollowedLogs(store, List.of(input), List.of(), config);
      follower = Follower.start(inputs, warning -> {});
    }

    void poll() {
      unread.addAll(follower.poll(store.now));
    }

    void read(int rows) throws IOException {
      for (int left = rows; left > 0 && !unread.isEmpty(); ) {
        try (StretchReader reader = unread.poll().open(inputs)) {
          for (LogRow row; left > 0 && (row = reader.next()) != null; left--) {
            output.add(row.toRecord());
          }
          reader.rest().ifPresent(unread::addFirst);
        }
      }
    }

    void checkpoint() {
      storedState = follower.state();
      storedStretches = unread.stream().map(Stretch::toBytes).toList();
      storedRows = output.size();
    }

    void crash() {
      follower = Follower.restore(inputs, storedState, warning -> {});
      unread.clear();
      storedStretches.forEach(bytes -> unread.add(Stretch.fromBytes(bytes)));
      output.subList(storedRows, output.size()).clear();
    }

    List<String> losses() {
      return output.stream()
          .filter(row -> row.errorCode() == ErrorCode.UNREADABLE)
          .map(row -> row.offset() + " " + row.error().message())
          .toList();
    }
  }
}
