package dev.stampmill.cli.normalize;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.stampmill.DateTimePattern;
import dev.stampmill.DateTimePrinter;
import dev.stampmill.ParseError;
import dev.stampmill.internal.log.LogColumn;
import dev.stampmill.log.LogRow;
import java.io.IOException;
import java.io.OutputStream;

/** Writes events and dead letters as JSON objects, straight from their UTF-8 bytes. */
final class JsonRows {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder().rootValueSeparator((String) null).build();

  private static final SerializableString TS = nameOf(LogColumn.TS);
  private static final SerializableString LINE = nameOf(LogColumn.LINE);
  private static final SerializableString SOURCE = nameOf(LogColumn.SOURCE);
  private static final SerializableString OFFSET = nameOf(LogColumn.OFFSET);

  private final DateTimePrinter seconds = printer("");
  private final DateTimePrinter milliseconds = printer(".%L");
  private final DateTimePrinter microseconds = printer(".%f");
  private final DateTimePrinter nanoseconds = printer(".%N");
  private final JsonGenerator json;

  /** The last row's source, which keeps its encoded form. */
  private SerializableString source = new SerializedString("");

  JsonRows(OutputStream out) throws IOException {
    json = JSON.createGenerator(out);
  }

  void write(LogRow row) throws IOException {
    ParseError error = row.error();
    json.writeStartObject();
    if (error == null) {
      DateTimePrinter printer = printerFor(row.nano());
      int length = printer.printInstant(row.epochSecond(), row.nano());
      json.writeFieldName(TS);
      json.writeRawUTF8String(printer.buffer(), 0, length);
    }
    json.writeFieldName(LINE);
    json.writeUTF8String(row.lineBytes(), row.lineStart(), row.lineLength());
    if (!source.getValue().equals(row.source())) {
      source = new SerializedString(row.source());
    }
    json.writeFieldName(SOURCE);
    json.writeString(source);
    json.writeFieldName(OFFSET);
    json.writeNumber(row.offset());
    if (error != null) {
      json.writeStringField(LogColumn.ERROR_CODE.columnName(), error.code().name());
      json.writeNumberField(LogColumn.ERROR_POSITION.columnName(), error.position());
      json.writeStringField(LogColumn.ERROR_MESSAGE.columnName(), error.message());
    }
    String raw = row.rawBase64();
    if (raw != null) {
      json.writeStringField(LogColumn.RAW_BASE64.columnName(), raw);
    }
    json.writeEndObject();
  }

  void endLine() throws IOException {
    json.writeRaw('\n');
  }

  void flush() throws IOException {
    json.flush();
  }

  private DateTimePrinter printerFor(int nano) {
    if (nano % 1_000_000 == 0) {
      return nano == 0 ? seconds : milliseconds;
    }
    return nano % 1_000 == 0 ? microseconds : nanoseconds;
  }

  private static DateTimePrinter printer(String fraction) {
    return DateTimePattern.compile("%Y-%m-%dT%H:%M:%S" + fraction + "Z").newPrinter();
  }

  private static SerializableString nameOf(LogColumn column) {
    return new SerializedString(column.columnName());
  }
}
