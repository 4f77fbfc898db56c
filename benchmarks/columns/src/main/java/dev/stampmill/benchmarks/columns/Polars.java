package dev.stampmill.benchmarks.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Workload;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Polars on one thread of a Python process, which holds the column and parses it when asked. */
final class Polars implements Work {
  /** A Python that has Polars, if benchmarks/run found one. */
  static final @Nullable String PYTHON = System.getenv("STAMPMILL_POLARS_PYTHON");

  private final Writer requests;
  private final BufferedReader answers;
  private final long right;

  Polars(Workload workload, Column column) throws IOException {
    right = Arrays.stream(column.epochMicros()).reduce(0, (left, next) -> left ^ next);
    // Its own name for RFC 3339 is quicker than the same format spelled out.
    String pattern = workload == Workload.RFC_3339 ? "%+" : workload.pattern();
    ProcessBuilder builder =
        new ProcessBuilder(
            Objects.requireNonNull(PYTHON), "-c", script(), pattern, String.valueOf(column.rows()));
    builder.environment().put("POLARS_MAX_THREADS", "1");
    Process python = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requests = python.outputWriter(UTF_8);
    answers = python.inputReader(UTF_8);
    for (int row = 0; row < column.rows(); row++) {
      requests.append(column.text(row)).append('\n');
    }
    // Python builds its column only now, which is no part of any timed run.
    run();
  }

  private static String script() throws IOException {
    try (InputStream file = Polars.class.getResourceAsStream("polars_strptime.py")) {
      return new String(Objects.requireNonNull(file).readAllBytes(), UTF_8);
    }
  }

  @Override
  public void run() throws IOException {
    ask("run");
  }

  @Override
  public void check() throws IOException {
    String checksum = ask("checksum");
    requests.close();
    Harness.check("Polars' checksum", checksum, String.valueOf(right));
  }

  private String ask(String request) throws IOException {
    requests.append(request).append('\n').flush();
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("Python ended without an answer");
    }
    return answer;
  }
}
