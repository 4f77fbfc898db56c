package dev.stampmill.logs.internal.detect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.logs.internal.lines.Bytes;
import dev.stampmill.logs.internal.lines.Colours;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.records.Framing;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some records of a log, which are the same for every split of it. */
public interface RecordSample {
  /** How many consecutive records a sample starts with. */
  int FIRST_RECORDS = 1000;

  /** The most rounds that are worth asking for. */
  int MOST_ROUNDS = 5;

  /**
   * A record, without colour codes.
   *
   * @param end the offset after it
   */
  record Entry(String text, long offset, long end) {
    public static Entry of(LineDecoder line, long offset, long end) {
      if (!line.coloured()) {
        return new Entry(line.toString(), offset, end);
      }
      Bytes plain = new Bytes();
      Colours.remove(line, plain);
      return new Entry(new String(plain.toArray(), UTF_8), offset, end);
    }
  }

  /**
   * Returns the first records that are not blank.
   *
   * @param framing null for lines
   * @param rounds how many further sets of records to add, each in longer strides than the last
   */
  List<Entry> read(@Nullable Framing framing, int rounds) throws IOException;
}
