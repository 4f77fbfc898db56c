package dev.stampmill.flink.internal.log;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.TypeSerializerSingleton;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/** Writes a {@link LogRecord} field by field. */
public final class LogRecordSerializer extends TypeSerializerSingleton<LogRecord> {
  private static final long serialVersionUID = 1L;

  /** A change to what is written needs a new number, and {@link Snapshot} must restore both. */
  private static final int LAYOUT = 1;

  @Override
  public void serialize(LogRecord record, DataOutputView out) throws IOException {
    out.writeLong(record.epochSecond());
    out.writeInt(record.nano());
    out.writeInt(record.lineLength());
    out.write(record.lineBytes());
    StringValue.writeString(record.source(), out);
    out.writeLong(record.offset());
    out.writeInt(record.lines());
    StringValue.writeString(record.rawBase64(), out);
    ParseError error = record.error();
    out.writeBoolean(error != null);
    if (error != null) {
      StringValue.writeString(error.code().name(), out);
      out.writeInt(error.position());
      StringValue.writeString(error.message(), out);
    }
    out.writeByte(record.notes().size());
    for (String note : record.notes()) {
      StringValue.writeString(note, out);
    }
  }

  @Override
  public LogRecord deserialize(DataInputView in) throws IOException {
    return new Stored(
            in.readLong(),
            in.readInt(),
            readBytes(in),
            StringValue.readString(in),
            in.readLong(),
            in.readInt(),
            StringValue.readString(in),
            in.readBoolean() ? readError(in) : null,
            readNotes(in))
        .toRecord();
  }

  @Override
  public LogRecord deserialize(LogRecord reuse, DataInputView in) throws IOException {
    return deserialize(in);
  }

  private static byte[] readBytes(DataInputView in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  private static ParseError readError(DataInputView in) throws IOException {
    return new ParseError(
        ErrorCode.valueOf(StringValue.readString(in)), in.readInt(), StringValue.readString(in));
  }

  private static List<String> readNotes(DataInputView in) throws IOException {
    List<String> notes = new ArrayList<>();
    for (int left = in.readUnsignedByte(); left > 0; left--) {
      notes.add(StringValue.readString(in));
    }
    return notes;
  }

  @Override
  public void copy(DataInputView in, DataOutputView out) throws IOException {
    serialize(deserialize(in), out);
  }

  @Override
  public LogRecord copy(LogRecord record) {
    return record;
  }

  @Override
  public LogRecord copy(LogRecord record, LogRecord reuse) {
    return record;
  }

  @Override
  public boolean isImmutableType() {
    return true;
  }

  @Override
  public LogRecord createInstance() {
    return new Stored(0, 0, new byte[0], "", 0, 1, null, null, List.of()).toRecord();
  }

  @Override
  public int getLength() {
    return -1;
  }

  @Override
  public TypeSerializerSnapshot<LogRecord> snapshotConfiguration() {
    return new Snapshot();
  }

  /** Names this serializer, and the layout that it wrote, in savepoints. */
  public static final class Snapshot implements TypeSerializerSnapshot<LogRecord> {
    /** Snapshots up to version 3 are Flink's simple ones, which hold nothing and mean layout 1. */
    private static final int VERSION = 4;

    @Override
    public int getCurrentVersion() {
      return VERSION;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
      out.writeInt(LAYOUT);
    }

    @Override
    public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
      int layout = version < VERSION ? 1 : in.readInt();
      if (layout != LAYOUT) {
        throw new IOException(
            "The stored log records have layout "
                + layout
                + ", which only a later release can read");
      }
    }

    @Override
    public TypeSerializer<LogRecord> restoreSerializer() {
      return new LogRecordSerializer();
    }

    @Override
    public TypeSerializerSchemaCompatibility<LogRecord> resolveSchemaCompatibility(
        TypeSerializerSnapshot<LogRecord> stored) {
      return stored instanceof Snapshot
          ? TypeSerializerSchemaCompatibility.compatibleAsIs()
          : TypeSerializerSchemaCompatibility.incompatible();
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Stored(
      long epochSecond,
      int nano,
      byte[] lineBytes,
      String source,
      long offset,
      int lines,
      @Nullable String rawBase64,
      @Nullable ParseError error,
      List<String> notes)
      implements LogRow {
    @Override
    public int lineStart() {
      return 0;
    }

    @Override
    public int lineLength() {
      return lineBytes.length;
    }

    @Override
    public @Nullable ErrorCode errorCode() {
      return error == null ? null : error.code();
    }
  }
}
