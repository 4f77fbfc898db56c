package dev.stampmill.integration.flink;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.table.functions.ScalarFunction;

/** Passes text on, slowly until a file exists, so that a test can act in the middle of a job. */
public final class SlowUntil extends ScalarFunction {
  private static final long serialVersionUID = 1L;

  /** Returns the text. */
  public String eval(String text, String file) throws InterruptedException {
    if (!Files.exists(Path.of(file))) {
      Thread.sleep(20);
    }
    return text;
  }
}
