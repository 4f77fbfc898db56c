package dev.stampmill.integration.spark;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** A log of numbered lines, which is now and then renamed, compressed, or copied and truncated. */
final class RotatingLog {
  private final Path live;
  private final Random random;
  private final List<String> lines = new ArrayList<>();

  RotatingLog(Path live, Random random) {
    this.live = live;
    this.random = random;
  }

  List<String> lines() {
    return lines;
  }

  /** Appends a line in two writes, perhaps after a rotation. */
  void writeLine() throws IOException {
    if (!lines.isEmpty() && random.nextInt(25) == 0) {
      rotate(Path.of(live + "." + lines.size()));
    }
    String line = Instant.ofEpochSecond(1_600_000_000L + lines.size()) + " message " + lines.size();
    int cut = random.nextInt(line.length());
    Files.writeString(live, line.substring(0, cut), CREATE, APPEND);
    Files.writeString(live, line.substring(cut) + "\n", APPEND);
    lines.add(line);
  }

  private void rotate(Path older) throws IOException {
    switch (random.nextInt(3)) {
      case 0 -> Files.move(live, older);
      case 1 -> {
        Files.move(live, older);
        try (OutputStream out =
            new GZIPOutputStream(Files.newOutputStream(Path.of(older + ".gz")))) {
          Files.copy(older, out);
        }
        Files.delete(older);
      }
      default -> {
        Files.copy(live, older);
        Files.write(live, new byte[0]);
      }
    }
  }
}
