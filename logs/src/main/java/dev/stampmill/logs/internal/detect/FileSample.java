package dev.stampmill.logs.internal.detect;

import dev.stampmill.logs.internal.lines.Content;
import dev.stampmill.logs.internal.lines.LimitedStream;
import dev.stampmill.logs.internal.lines.Rewindable;
import dev.stampmill.logs.internal.lines.TextEncoding;
import dev.stampmill.logs.internal.lines.TextHead;
import dev.stampmill.logs.internal.records.Framing;
import dev.stampmill.logs.internal.records.RecordReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sample of a log that can be read again.
 *
 * @param growing whether an unfinished last record is left out
 * @param mayBeCut whether a failure to read only ends the sample. It must not where splits could
 *     then decide differently.
 */
public record FileSample(Content content, TextEncoding fallback, boolean growing, boolean mayBeCut)
    implements RecordSample {
  private static final int RECORDS_IN_ROUND = 500;
  private static final int MOST_CHARACTERS_IN_ROUND = 1 << 21;
  private static final long MOST_BYTES_READ = 1L << 28;

  @Override
  public List<Entry> read(@Nullable Framing framing, int rounds) throws IOException {
    try (Rewindable in = new Rewindable(new LimitedStream(content.open(), MOST_BYTES_READ))) {

      RecordReader records = new RecordReader(TextHead.split(in, fallback), framing, growing);
      List<Entry> entries = new ArrayList<>();
      boolean more = add(records, FIRST_RECORDS, 1, entries);
      for (int round = 1; more && round <= rounds; round++) {
        more = add(records, RECORDS_IN_ROUND, 1 << (2 * round), entries);
      }
      IOException failure = records.failure();
      if (failure != null && !mayBeCut) {
        throw failure;
      }
      return entries;
    }
  }

  /** Returns false if the log ends first. */
  private static boolean add(RecordReader records, int count, int stride, List<Entry> entries) {
    int characters = 0;
    for (int i = 0; i < count * stride && characters < MOST_CHARACTERS_IN_ROUND; i++) {
      if (!records.next()) {
        return false;
      }
      if (i % stride == 0) {
        entries.add(Entry.of(records.text(), records.offset(), records.end()));
        characters += records.text().textLength();
      }
    }
    return true;
  }
}
