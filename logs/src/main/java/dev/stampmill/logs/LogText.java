package dev.stampmill.logs;

import dev.stampmill.Options;
import dev.stampmill.logs.internal.codec.Unpacked;
import dev.stampmill.logs.internal.lines.Content;
import dev.stampmill.logs.internal.parse.TimeReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * One log, which may be a file of an archive.
 *
 * @param source its name in rows and messages
 * @param modifiedMillis its time; not positive if the clock stands in for it
 * @param content its bytes, or the first of them if it is a stream
 * @param access how it can be read
 */
record LogText(String source, long modifiedMillis, Content content, Access access) {
  /** How a log can be read. */
  enum Access {
    /** From any offset. A failure to read may be gone at the next try. */
    PLAIN,
    /** From its start. A failure to read is damage. */
    PACKED,
    /** Once, and perhaps slowly. */
    STREAM
  }

  /** Returns the unpacked bytes of a file, or of the file in an archive that has this number. */
  static Content contentOf(LogFile file, int number) {
    return () -> {
      Unpacked unpacked = Unpacked.open(file.source(), file.opener().open(0));
      try {
        Unpacked.Member member = unpacked.next();
        for (int i = 0; i < number && member != null; i++) {
          member = unpacked.next();
        }
        return new FilterInputStream(
            member == null ? InputStream.nullInputStream() : member.content()) {
          @Override
          public void close() throws IOException {
            unpacked.close();
          }
        };
      } catch (IOException e) {
        unpacked.close();
        throw e;
      }
    };
  }

  String referenceName() {
    return modifiedMillis > 0 ? "the file's modification time" : "the clock";
  }

  /** Returns the reference time, or {@link TimeReader#NONE} if the options have it. */
  long referenceSecond(Options options) {
    if (options.get("reference_time").isPresent()) {
      return TimeReader.NONE;
    }
    return Math.floorDiv(modifiedMillis > 0 ? modifiedMillis : System.currentTimeMillis(), 1000);
  }
}
