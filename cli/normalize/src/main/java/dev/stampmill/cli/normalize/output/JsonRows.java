package dev.stampmill.cli.normalize.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimePattern;
import dev.stampmill.DateTimePrinter;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogColumn;
import org.jspecify.annotations.Nullable;

/** Writes events and dead letters as JSON objects, straight from their UTF-8 bytes. */
public final class JsonRows {
  private static final byte[] EVENT_START = field("{", LogColumn.TS, "\"");
  private static final byte[] EVENT_LINE = field("Z\",", LogColumn.LINE, "");
  private static final byte[] DEAD_LETTER_START = field("{", LogColumn.LINE, "");
  private static final byte[] SOURCE = field(",", LogColumn.SOURCE, "");
  private static final byte[] OFFSET = field(",", LogColumn.OFFSET, "");
  private static final byte[] ERROR_CODE = field(",", LogColumn.ERROR_CODE, "");
  private static final byte[] ERROR_POSITION = field(",", LogColumn.ERROR_POSITION, "");
  private static final byte[] ERROR_MESSAGE = field(",", LogColumn.ERROR_MESSAGE, "");
  private static final byte[] RAW_BASE64 = field(",", LogColumn.RAW_BASE64, "");

  private final DateTimePrinter minutes = DateTimePattern.compile("%Y-%m-%dT%H:%M:").newPrinter();
  private final JsonBuffer json = new JsonBuffer();

  private long lastMinute = Long.MIN_VALUE;

  /** The length of that minute's text, which is still in the printer's buffer. */
  private int minuteLength;

  private @Nullable String lastSource;

  /** All that stands between the line and the offset's digits, for the last source. */
  private byte[] sourceFields = {};

  /** Where the rows are written. */
  public JsonBuffer buffer() {
    return json;
  }

  /** Appends a row and a line end. */
  public void writeLine(LogRow row) {
    write(row);
    json.raw('\n');
  }

  /** Appends a row. */
  public void write(LogRow row) {
    ParseError error = row.error();
    if (error == null) {
      json.raw(EVENT_START);
      writeTime(row.epochSecond(), row.nano());
      json.raw(EVENT_LINE);
    } else {
      json.raw(DEAD_LETTER_START);
    }
    json.string(row.lineBytes(), row.lineStart(), row.lineLength());
    json.raw(sourceFields(row.source()));
    json.number(row.offset());
    if (error != null) {
      json.raw(ERROR_CODE);
      json.string(error.code().name());
      json.raw(ERROR_POSITION);
      json.number(error.position());
      json.raw(ERROR_MESSAGE);
      json.string(error.message());
    }
    String raw = row.rawBase64();
    if (raw != null) {
      json.raw(RAW_BASE64);
      json.string(raw);
    }
    json.raw('}');
  }

  private byte[] sourceFields(String source) {
    if (!source.equals(lastSource)) {
      JsonBuffer fields = new JsonBuffer();
      fields.raw(SOURCE);
      fields.string(source);
      fields.raw(OFFSET);
      sourceFields = fields.take();
      lastSource = source;
    }
    return sourceFields;
  }

  /** Writes a time up to its zone, with 0, 3, 6 or 9 digits of a fraction. */
  private void writeTime(long epochSecond, int nano) {
    long minute = Math.floorDiv(epochSecond, 60);
    if (minute != lastMinute) {
      lastMinute = minute;
      minuteLength = minutes.printInstant(epochSecond, 0);
    }
    json.raw(minutes.buffer(), minuteLength);
    json.digits(epochSecond - 60 * minute, 2);
    if (nano != 0) {
      json.raw('.');
      if (nano % 1_000_000 == 0) {
        json.digits(nano / 1_000_000, 3);
      } else if (nano % 1_000 == 0) {
        json.digits(nano / 1_000, 6);
      } else {
        json.digits(nano, 9);
      }
    }
  }

  private static byte[] field(String before, LogColumn column, String after) {
    return (before + '"' + column.columnName() + "\":" + after).getBytes(UTF_8);
  }
}
