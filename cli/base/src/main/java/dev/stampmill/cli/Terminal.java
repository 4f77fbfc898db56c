package dev.stampmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A command's standard streams. Results go to {@code out}; progress and errors go to {@code err}.
 *
 * @param outBytes the stream under {@code out}, with no buffer
 * @param errBytes the stream under {@code err}, with no buffer
 * @param interactive whether a person is watching {@code err}, so that a line may be redrawn
 */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    OutputStream outBytes,
    OutputStream errBytes,
    boolean interactive) {
  /** The streams of this process. */
  public static Terminal system() {
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("stampmill.interactive"));
  }

  /** Three streams, whose text is UTF-8. */
  public static Terminal of(
      InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    return new Terminal(in, writerOn(out), writerOn(err), out, err, interactive);
  }

  /** Writes a line to {@code err} at once, after all results so far. */
  public void tell(String line) {
    out.flush();
    err.println(line);
    err.flush();
  }

  /** Opens the file that an argument names; {@code -} is standard input. */
  public InputStream open(String file) {
    if (file.equals("-")) {
      return in;
    }
    if (Files.isDirectory(Path.of(file))) {
      throw CommandFailure.usage(file + " is a folder: name one file");
    }
    try {
      return Files.newInputStream(Path.of(file));
    } catch (IOException failure) {
      throw CommandFailure.cannot("read", file, failure);
    }
  }

  /** What messages call the file that an argument names. */
  public static String nameOf(String file) {
    return file.equals("-") ? "stdin" : file;
  }

  private static PrintWriter writerOn(OutputStream bytes) {
    return new PrintWriter(new BufferedOutputStream(bytes), false, UTF_8);
  }
}
