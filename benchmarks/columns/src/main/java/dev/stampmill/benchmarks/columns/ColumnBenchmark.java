package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Trial.Variation;
import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One pass of one contestant through a whole column. Each thread has a column of its own. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class ColumnBenchmark {
  @Param("PLAIN")
  public Workload workload;

  @Param("SCALAR")
  public Contestant contestant;

  @Param("NONE")
  public Variation variation;

  @Param("1048576")
  public int rows;

  @Param("target/data")
  public String data;

  private Work work;

  /** The JVM's place among its rivals. */
  @State(Scope.Benchmark)
  public static class Rivalry {
    private static final Duration TURN = Duration.ofMillis(100);

    /** That of the {@link Turns}, or 0 to work without a pause. */
    @Param("0")
    public int port;

    private @Nullable Turn turn;

    synchronized void join() throws IOException {
      if (port != 0 && turn == null) {
        turn = new Turn(port, TURN);
      }
    }

    synchronized void awaitTurn() throws IOException {
      if (turn != null) {
        turn.renew();
      }
    }

    synchronized void leave() throws IOException {
      if (turn != null) {
        turn.close();
        turn = null;
      }
    }
  }

  @Setup
  public void setUp(Rivalry rivalry) throws IOException, SQLException {
    Column column = Column.load(workload, rows, Path.of(data));
    if (variation == Variation.TWENTY_PATTERNS) {
      Crowd.warmUp(column.epochMicros());
    }
    work = Work.of(contestant, workload, column);
    rivalry.join();
  }

  /** JMH leaves the time spent here out of its figures. */
  @Setup(Level.Invocation)
  public void awaitTurn(Rivalry rivalry) throws IOException {
    rivalry.awaitTurn();
  }

  @Benchmark
  public void pass() throws IOException, SQLException {
    work.run();
  }

  @TearDown
  public void check(Rivalry rivalry) throws IOException, SQLException {
    rivalry.leave();
    work.check();
  }
}
