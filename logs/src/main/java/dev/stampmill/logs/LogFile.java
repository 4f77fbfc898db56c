package dev.stampmill.logs;

import dev.stampmill.logs.internal.lines.LimitedStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file on any file system.
 *
 * @param source its name in rows and messages
 * @param modifiedMillis when it last changed; not positive if the file system does not know
 * @param opener gives its bytes as they are stored, still compressed
 */
public record LogFile(String source, long modifiedMillis, Opener opener) {
  /** Opens a file at a byte offset. */
  @FunctionalInterface
  public interface Opener {
    InputStream open(long offset) throws IOException;
  }

  /** Returns a local file. */
  public static LogFile of(Path path) throws LogReadException {
    try {
      long modified = Files.getLastModifiedTime(path).toMillis();
      return local(path.toString(), modified, path);
    } catch (IOException e) {
      throw LogReadException.of(path.toString(), e);
    }
  }

  /** Returns a local file under a name of the caller's choice, without touching it. */
  public static LogFile local(String source, long modifiedMillis, Path path) {
    return new LogFile(source, modifiedMillis, offset -> open(path, offset));
  }

  /** Returns the file as it was when it had this many stored bytes, however it has grown since. */
  public LogFile upTo(long length) {
    return new LogFile(
        source, modifiedMillis, offset -> new LimitedStream(opener.open(offset), length - offset));
  }

  private static InputStream open(Path path, long offset) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(path);
    try {
      return Channels.newInputStream(offset == 0 ? channel : channel.position(offset));
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }
}
