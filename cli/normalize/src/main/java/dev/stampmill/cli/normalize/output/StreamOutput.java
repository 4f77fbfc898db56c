package dev.stampmill.cli.normalize.output;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The output of a filter: events on standard output, and dead letters on standard error or in a
 * file.
 */
public final class StreamOutput implements Output {
  /** Ends a run whose reader has left, as {@code head} does when it has its lines. */
  public static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ClosedPipe(IOException cause) {
      super(cause);
    }
  }

  private final Terminal terminal;
  private final @Nullable Path deadLetterFile;

  public StreamOutput(Terminal terminal, @Nullable Path deadLetterFile) {
    this.terminal = terminal;
    this.deadLetterFile = deadLetterFile;
  }

  /** The files that the shell sends this process's streams to. Reading one might never end. */
  public static List<Path> redirections() {
    List<Path> files = new ArrayList<>();
    for (Path stream : List.of(Path.of("/dev/stdout"), Path.of("/dev/stderr"))) {
      try {
        if (Files.isRegularFile(stream)) {
          files.add(stream.toRealPath());
        }
      } catch (IOException removed) {
        // No folder lists it then.
      }
    }
    return files;
  }

  @Override
  public void check(boolean overwrite) throws IOException {
    if (deadLetterFile != null
        && !overwrite
        && Files.isRegularFile(deadLetterFile)
        && Files.size(deadLetterFile) > 0) {
      throw CommandFailure.usage(
          deadLetterFile + " is not empty: name another file, or give --overwrite to replace it");
    }
  }

  @Override
  public void clear() {
    // The file of dead letters is emptied when it is opened.
  }

  /**
   * Opens the streams. The file of dead letters is made now, so a clean log leaves an empty one.
   */
  public RowWriters open() {
    OutputStream deadLetters;
    try {
      deadLetters =
          deadLetterFile == null
              ? new StandardStream(terminal.errBytes())
              : Files.newOutputStream(deadLetterFile);
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", nameOf(RowKind.DEAD_LETTERS), failure);
    }
    return new RowWriters(
        new RowWriter(nameOf(RowKind.EVENTS), new StandardStream(terminal.outBytes())),
        new RowWriter(nameOf(RowKind.DEAD_LETTERS), deadLetters));
  }

  @Override
  public void publish(boolean complete) {
    // Each row was passed on as it came.
  }

  @Override
  public String afterFailure() {
    return "The output holds only the rows up to there.";
  }

  @Override
  public String nameOf(RowKind kind) {
    return kind == RowKind.EVENTS
        ? "standard output"
        : Objects.toString(deadLetterFile, "standard error");
  }

  /** A stream of the process. It stays open, and tells a closed pipe from other failures. */
  private static final class StandardStream extends OutputStream {
    private final OutputStream out;

    StandardStream(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      try {
        out.write(bytes, start, length);
      } catch (IOException failure) {
        if (isClosedPipe(failure)) {
          throw new ClosedPipe(failure);
        }
        throw failure;
      }
    }

    /** Java has only the system's words for it, in the user's language, so it breaks a pipe too. */
    private static boolean isClosedPipe(IOException failure) throws IOException {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
        return false;
      } catch (IOException broken) {
        return Objects.equals(broken.getMessage(), failure.getMessage());
      }
    }
  }
}
