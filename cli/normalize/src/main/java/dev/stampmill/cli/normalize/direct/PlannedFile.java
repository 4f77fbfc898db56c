package dev.stampmill.cli.normalize.direct;

import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A local file, which is sampled once however many threads read it. */
final class PlannedFile {
  private final LogConfig config;
  private final LogFile file;
  private @Nullable LogPlan plan;

  PlannedFile(LogConfig config, InputFile input) {
    this.config = config;
    file = LogFile.local(input.source(), input.modifiedMillis(), Path.of(input.path()));
  }

  /** Opens the rows that start in a range of bytes. */
  LogReader open(long start, long end) throws IOException {
    return LogReader.open(plan(), file, start, end);
  }

  private synchronized LogPlan plan() throws IOException {
    if (plan == null) {
      plan = LogPlan.detect(config, file);
    }
    return plan;
  }
}
