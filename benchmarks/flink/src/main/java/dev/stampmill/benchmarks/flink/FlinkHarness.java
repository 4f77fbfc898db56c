package dev.stampmill.benchmarks.flink;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Trial;
import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.runtime.typeutils.InternalTypeInfo;
import org.apache.flink.table.types.logical.RowType;

/** Times a streaming job of parallelism 1: rows from memory, a SQL query, and a checksum. */
public final class FlinkHarness implements Harness {
  private static final String LOOPBACK = "127.0.0.1";
  private static final RowType INPUT =
      (RowType) DataTypes.ROW(DataTypes.FIELD("stamp", DataTypes.STRING())).getLogicalType();

  private final int rounds;

  FlinkHarness(int rounds) {
    this.rounds = rounds;
  }

  public static void main(String[] arguments) throws Exception {
    new FlinkHarness(7).serve(arguments);
  }

  @Override
  public void prepare(Part part, Path data) throws IOException {
    for (Trial trial : part.trials()) {
      Column.load(trial.workload(), part.rows(), data);
    }
  }

  @Override
  public List<Measurement> measure(Part part, Path data) throws Exception {
    Map<Trial, Long> right = new HashMap<>();
    for (Trial trial : part.trials()) {
      right.put(trial, rightChecksum(trial, part.rows(), data));
    }
    return Harness.inTurns(
        part, rounds, trial -> time(trial, part, data, Objects.requireNonNull(right.get(trial))));
  }

  private static double time(Trial trial, Part part, Path data, long right) throws Exception {
    JobExecutionResult result = run(trial, part, data);
    Harness.check(trial, result.getAccumulatorResult(Checksum.SUM), right);
    return result.<Long>getAccumulatorResult(Checksum.NANOS) / (double) part.rows();
  }

  private static JobExecutionResult run(Trial trial, Part part, Path data) throws Exception {
    StreamExecutionEnvironment environment =
        StreamExecutionEnvironment.createLocalEnvironment(1, configuration());
    StreamTableEnvironment tables = StreamTableEnvironment.create(environment);
    tables.executeSql("LOAD MODULE stampmill");
    tables.createTemporaryView(
        "stamps",
        environment
            .fromSequence(0, part.rows() - 1L)
            .map(
                new Stamps(trial.workload(), part.rows(), data.toString()),
                InternalTypeInfo.of(INPUT)));
    Table query = tables.sqlQuery("SELECT " + expression(trial) + " FROM stamps");
    tables
        .<RowData>toDataStream(
            query, query.getResolvedSchema().toPhysicalRowDataType().toInternal())
        .flatMap(new Checksum(trial.contestant() != Contestant.SCAN))
        .sinkTo(new DiscardingSink<>());
    return environment.execute();
  }

  private static String expression(Trial trial) {
    Workload workload = trial.workload();
    return switch (trial.contestant()) {
      case SCAN -> "stamp";
      case STRPTIME -> "strptime(stamp, '" + workload.pattern() + "')";
      case TO_TIMESTAMP -> "TO_TIMESTAMP(stamp, '" + workload.letters().replace("'", "''") + "')";
      default -> throw new IllegalArgumentException(trial + " does not run on Flink");
    };
  }

  /** TO_TIMESTAMP drops a text's offset, so it is only held to the wall clock. */
  private static long rightChecksum(Trial trial, int rows, Path data) throws IOException {
    Column column = Column.load(trial.workload(), rows, data);
    long sum = 0;
    for (int row = 0; row < rows; row++) {
      long millis = column.epochMicros()[row] / 1000;
      sum +=
          switch (trial.contestant()) {
            case SCAN -> column.length(row);
            case TO_TIMESTAMP -> millis + 1000L * offsetSeconds(trial.workload(), column.text(row));
            default -> millis;
          };
    }
    return sum;
  }

  /** An offset ends the text, and takes three characters more than it has letters. */
  private static int offsetSeconds(Workload workload, String text) {
    int first = workload.letters().indexOf('x');
    int length = workload.letters().length() - first + 3;
    return first < 0 ? 0 : ZoneOffset.of(text.substring(text.length() - length)).getTotalSeconds();
  }

  private static Configuration configuration() {
    return Configuration.fromMap(
        Map.of(
            "rest.address", LOOPBACK,
            "rest.bind-address", LOOPBACK,
            "rest.bind-port", "0",
            "jobmanager.bind-host", LOOPBACK,
            "taskmanager.bind-host", LOOPBACK,
            "taskmanager.host", LOOPBACK,
            "pipeline.object-reuse", "true",
            "table.local-time-zone", "UTC"));
  }
}
