package dev.stampmill.cli.normalize.run;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Terminal;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Copies what can be read only once to a file, which the job can sample and split. */
public final class Spool {
  private final Terminal terminal;
  private final Path folder;
  private int copies;

  public Spool(Terminal terminal, Path folder) {
    this.terminal = terminal;
    this.folder = folder;
  }

  /** Whether an input is standard input or a pipe, such as the shell's {@code <(command)}. */
  public static boolean isStream(String input) {
    Path path = Path.of(input);
    return input.equals("-")
        || input.equals("/dev/stdin")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** Reads each pipe to its end, and returns the copies under the pipes' names. */
  public List<InputFile> copyStreamsAmong(List<String> inputs) {
    return inputs.stream().filter(Spool::isStream).map(this::copy).toList();
  }

  private InputFile copy(String input) {
    Path copy = folder.resolve("stream-" + copies++);
    try (InputStream bytes = terminal.open(input)) {
      long length = Files.copy(bytes, copy);
      long modified = Files.getLastModifiedTime(copy).toMillis();
      return new InputFile(Terminal.nameOf(input), copy.toString(), length, modified);
    } catch (IOException failure) {
      throw CommandFailure.cannot("copy", Terminal.nameOf(input) + " to " + folder, failure);
    }
  }
}
