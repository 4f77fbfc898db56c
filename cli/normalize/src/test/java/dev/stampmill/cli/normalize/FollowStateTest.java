package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code --follow} goes on from the state that each release stored. A fixture is what a run left
 * after it had read rows 0 to 29 from app.log.1 and app.log, and was stopped. Never regenerate one.
 */
class FollowStateTest {
  private static final Path FIXTURES = Path.of("cli/normalize/src/test/follow-state");

  /** The state holds absolute paths, so it is moved to a folder whose name is just as long. */
  private static final String STORED_FOLDER = "/tmp/stampmill-fixture-000000000000";

  static final class AsLongAsStored implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context)
        throws IOException {
      String random = UUID.randomUUID().toString().substring(24);
      return Files.createDirectory(Path.of(STORED_FOLDER.replace("000000000000", random)));
    }
  }

  @TempDir(factory = AsLongAsStored.class)
  Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void resumesAfterARotationWithNothingReadTwice(String release) throws Exception {
    restore(FIXTURES.resolve(release));
    Path logs = folder.resolve("logs");
    Path out = folder.resolve("output");
    Files.setLastModifiedTime(logs.resolve("app.log.1"), FileTime.fromMillis(1_600_000_020_000L));
    Files.setLastModifiedTime(logs.resolve("app.log"), FileTime.fromMillis(1_600_000_030_000L));
    Files.move(logs.resolve("app.log.1"), logs.resolve("app.log.2"));
    Files.move(logs.resolve("app.log"), logs.resolve("app.log.1"));
    Files.write(logs.resolve("app.log"), lines(30, 40));

    StopSignal stop = new StopSignal();
    Object[] arguments = {
      logs, "-o", out, "--follow", "-p", PATTERN, "-D", "execution.checkpointing.interval=200ms"
    };
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(() -> Normalize.run(stop, new byte[0], arguments));
    try {
      await("the new file", () -> run.isDone() || allLines(out).size() >= 40);
      Files.write(logs.resolve("app.log.1"), lines(40, 50), APPEND);
      await("the lines added to an old file", () -> run.isDone() || allLines(out).size() >= 50);
    } finally {
      stop.request();
    }

    assertThat(run.get().succeeded().out()).contains("50 since the first start", "5 NO_MATCH");
    assertThat(allLines(out)).isEqualTo(sorted(lines(0, 50)));
  }

  private void restore(Path fixture) throws IOException {
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(fixture.relativize(file));
        Files.createDirectories(copy.getParent());
        String bytes = Files.readString(file, ISO_8859_1);
        Files.writeString(copy, bytes.replace(STORED_FOLDER, folder.toString()), ISO_8859_1);
      }
    }
  }
}
