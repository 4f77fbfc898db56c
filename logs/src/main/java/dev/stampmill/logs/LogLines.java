package dev.stampmill.logs;

import dev.stampmill.Options;
import dev.stampmill.logs.internal.codec.Unpacked;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.LineSplitter;
import dev.stampmill.logs.internal.lines.Rewindable;
import dev.stampmill.logs.internal.lines.TextHead;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The decoded lines of a stream, for input that is no log. */
public final class LogLines implements Closeable {
  private final String source;
  private final Unpacked unpacked;
  private final LineSplitter splitter;
  private final LineDecoder line;

  private LogLines(String source, Unpacked unpacked, LineSplitter splitter) {
    this.source = source;
    this.unpacked = unpacked;
    this.splitter = splitter;
    line = new LineDecoder(splitter.encoding());
  }

  /**
   * Reads a whole stream, compressed or not, in its byte-order mark's encoding or the options'. Of
   * an archive it reads the first file.
   */
  public static LogLines open(String source, InputStream in, Options options)
      throws LogReadException {
    try {
      Unpacked unpacked = Unpacked.open(source, in);
      try {
        Unpacked.Member first = unpacked.next();
        Rewindable content =
            new Rewindable(first == null ? InputStream.nullInputStream() : first.content());
        return new LogLines(
            source, unpacked, TextHead.split(content, LogConfig.encodingOf(options)));
      } catch (IOException e) {
        unpacked.close();
        throw e;
      }
    } catch (IOException e) {
      throw LogReadException.of(source, e);
    }
  }

  /** Returns the next line, blank or not, or null at the end. */
  public @Nullable String next() throws LogReadException {
    try {
      if (!splitter.next()) {
        return null;
      }
    } catch (IOException e) {
      throw LogReadException.of(source, e);
    }
    line.decode(splitter.bytes(), splitter.start(), splitter.length(), splitter.isPlain());
    return line.toString();
  }

  /** Returns whether the last line was over the limit, so that only its start was returned. */
  public boolean tooLong() {
    return line.tooLong();
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }
}
