package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Trial.Variation;
import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.openjdk.jmh.annotations.Benchmark;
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

  @Setup
  public void setUp() throws IOException, SQLException {
    Column column = Column.load(workload, rows, Path.of(data));
    if (variation == Variation.TWENTY_PATTERNS) {
      Crowd.warmUp(column.epochMicros());
    }
    work = Work.of(contestant, workload, column);
  }

  @Benchmark
  public void pass() throws IOException, SQLException {
    work.run();
  }

  @TearDown
  public void check() throws IOException, SQLException {
    work.check();
  }
}
