package dev.stampmill.cli.normalize;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies what can be read only once to a file, which the job can sample and split. */
final class Spool {
  private final Terminal terminal;
  private final Path folder;
  private int copies;

  Spool(Terminal terminal, Path folder) {
    this.terminal = terminal;
    this.folder = folder;
  }

  /** Whether an input is standard input or a pipe, such as the shell's {@code <(command)}. */
  static boolean isStream(String input) {
    Path path = Path.of(input);
    return input.equals("-")
        || input.equals("/dev/stdin")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  Path copy(String input) {
    Path copy = folder.resolve("stream-" + copies++);
    try (InputStream bytes = terminal.open(input)) {
      Files.copy(bytes, copy);
      return copy;
    } catch (IOException failure) {
      throw CommandFailure.cannot("copy", Terminal.nameOf(input) + " to " + folder, failure);
    }
  }
}
