package dev.stampmill.logs;

import dev.stampmill.Options;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The decoded lines of a stream, or of a file from some offset on. */
public final class LogLines implements Closeable {
  private final String source;
  private final LineSplitter splitter;
  private final LineDecoder line;

  private LogLines(String source, InputStream in, TextEncoding encoding, long position) {
    this.source = source;
    splitter = new LineSplitter(in, encoding, position);
    line = new LineDecoder(encoding);
  }

  /** Reads a whole stream, gzipped or not, in its byte-order mark's encoding or the options'. */
  public static LogLines open(String source, InputStream in, Options options)
      throws LogReadException {
    try {
      FileHead head = FileHead.read(in, LogConfig.encodingOf(options));
      return skipTo(source, head, head.textStart());
    } catch (IOException e) {
      throw LogReadException.of(source, e);
    }
  }

  /** Reads a file from the start of a code unit on. It takes over the head's stream. */
  static LogLines at(LogFile file, FileHead head, long position) throws IOException {
    if (head.gzip() || position == head.textStart()) {
      return skipTo(file.source(), head, position);
    }
    head.content().close();
    return new LogLines(file.source(), file.opener().open(position), head.encoding(), position);
  }

  private static LogLines skipTo(String source, FileHead head, long position) throws IOException {
    try {
      head.content().skipNBytes(position);
    } catch (IOException e) {
      head.content().close();
      throw e;
    }
    return new LogLines(source, head.content(), head.encoding(), position);
  }

  /** Returns the next line, blank or not, or null at the end. */
  public @Nullable String next() throws LogReadException {
    return advance() ? line.toString() : null;
  }

  /** Returns whether the last line was over the limit, so that only its start was returned. */
  public boolean tooLong() {
    return line.tooLong();
  }

  /** Moves to the next line that is not blank. */
  boolean advanceToText() throws LogReadException {
    while (advance()) {
      if (!line.isBlank()) {
        return true;
      }
    }
    return false;
  }

  private boolean advance() throws LogReadException {
    try {
      if (!splitter.next()) {
        return false;
      }
    } catch (IOException e) {
      throw LogReadException.of(source, e);
    }
    line.decode(splitter.bytes(), splitter.start(), splitter.length(), splitter.sevenBit());
    return true;
  }

  /** Passes the next line end; returns false if it finds that there is none before {@code end}. */
  boolean skipRestOfLine(long end) throws IOException {
    return splitter.nextBefore(end);
  }

  LineDecoder line() {
    return line;
  }

  long offset() {
    return splitter.offset();
  }

  long position() {
    return splitter.position();
  }

  @Override
  public void close() throws IOException {
    splitter.close();
  }
}
