package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.FileRange;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.logs.follow.Stretch;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.FileSourceSplitSerializer;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.core.memory.DataOutputView;

/** Stores a split, and also restores one of Flink's file source. */
record SplitSerializer(LogInputs inputs) implements SimpleVersionedSerializer<LogSplit> {
  /** Lower versions are those of Flink's file source. */
  static final int FIRST_OWN_VERSION = 101;

  @Override
  public int getVersion() {
    return FIRST_OWN_VERSION;
  }

  @Override
  public byte[] serialize(LogSplit split) throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(256);
    write(split, out);
    return out.getCopyOfBuffer();
  }

  @Override
  public LogSplit deserialize(int version, byte[] bytes) throws IOException {
    if (version < FIRST_OWN_VERSION) {
      FileSourceSplit split = FileSourceSplitSerializer.INSTANCE.deserialize(version, bytes);
      return new LogSplit.OfRange(0, FileRange.of(split, inputs));
    }
    requireKnown(version);
    return read(new DataInputDeserializer(bytes));
  }

  static void requireKnown(int version) throws IOException {
    if (version > FIRST_OWN_VERSION) {
      throw new IOException(
          "The log source's state has version "
              + version
              + ", which only a later release can read");
    }
  }

  static void write(LogSplit split, DataOutputView out) throws IOException {
    out.writeBoolean(split instanceof LogSplit.OfStretch);
    if (split instanceof LogSplit.OfStretch followed) {
      writeBytes(followed.stretch().toBytes(), out);
      return;
    }
    FileRange range = ((LogSplit.OfRange) split).range();
    out.writeLong(split.number());
    out.writeUTF(range.file().source());
    out.writeUTF(range.file().path());
    out.writeLong(range.file().length());
    out.writeLong(range.file().modifiedMillis());
    out.writeLong(range.start());
    out.writeLong(range.end());
    out.writeLong(range.position());
  }

  static LogSplit read(DataInputView in) throws IOException {
    if (in.readBoolean()) {
      return new LogSplit.OfStretch(Stretch.fromBytes(readBytes(in)));
    }
    long number = in.readLong();
    InputFile file = new InputFile(in.readUTF(), in.readUTF(), in.readLong(), in.readLong());
    return new LogSplit.OfRange(
        number, new FileRange(file, in.readLong(), in.readLong(), in.readLong()));
  }

  static void writeBytes(byte[] bytes, DataOutputView out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static byte[] readBytes(DataInputView in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }
}
