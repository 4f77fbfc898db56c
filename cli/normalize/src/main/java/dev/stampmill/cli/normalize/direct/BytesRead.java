package dev.stampmill.cli.normalize.direct;

import dev.stampmill.logs.LogFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts the stored bytes that are read from a file, so that progress holds for packed ones too.
 */
final class BytesRead {
  private final AtomicLong count = new AtomicLong();

  long count() {
    return count.get();
  }

  /** Returns the same file, with all its streams counted. */
  LogFile watch(LogFile file) {
    return new LogFile(
        file.source(), file.modifiedMillis(), offset -> new Counted(file.opener().open(offset)));
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int start, int length) throws IOException {
      int read = in.read(bytes, start, length);
      count.addAndGet(Math.max(0, read));
      return read;
    }
  }
}
