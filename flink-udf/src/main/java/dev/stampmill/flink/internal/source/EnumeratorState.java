package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.FlinkStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.FileSourceSplitSerializer;
import org.apache.flink.connector.file.src.PendingSplitsCheckpoint;
import org.apache.flink.connector.file.src.PendingSplitsCheckpointSerializer;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;

/**
 * What the enumerator keeps in a checkpoint.
 *
 * @param listed whether the inputs have been listed, and their splits made
 * @param unassigned the splits that no reader has yet
 * @param follower the follower's state after it made the last of the splits, or no bytes
 * @param readByName the files that Flink's file source had read, in a job that goes on from one
 */
@SuppressWarnings("ArrayRecordComponent")
public record EnumeratorState(
    boolean listed, List<LogSplit> unassigned, byte[] follower, List<String> readByName) {
  static final EnumeratorState START =
      new EnumeratorState(false, List.of(), new byte[0], List.of());

  /** Stores the state, and also restores that of a file source that watched the same inputs. */
  static final class Serializer implements SimpleVersionedSerializer<EnumeratorState> {
    @Override
    public int getVersion() {
      return SplitSerializer.FIRST_OWN_VERSION;
    }

    @Override
    public byte[] serialize(EnumeratorState state) throws IOException {
      DataOutputSerializer out = new DataOutputSerializer(state.follower.length + 256);
      out.writeBoolean(state.listed);
      out.writeInt(state.unassigned.size());
      for (LogSplit split : state.unassigned) {
        SplitSerializer.write(split, out);
      }
      SplitSerializer.writeBytes(state.follower, out);
      out.writeInt(state.readByName.size());
      for (String path : state.readByName) {
        out.writeUTF(path);
      }
      return out.getCopyOfBuffer();
    }

    @Override
    public EnumeratorState deserialize(int version, byte[] bytes) throws IOException {
      if (version < SplitSerializer.FIRST_OWN_VERSION) {
        return adopt(
            new PendingSplitsCheckpointSerializer<>(FileSourceSplitSerializer.INSTANCE)
                .deserialize(version, bytes));
      }
      SplitSerializer.requireKnown(version);
      DataInputDeserializer in = new DataInputDeserializer(bytes);
      boolean listed = in.readBoolean();
      List<LogSplit> unassigned = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        unassigned.add(SplitSerializer.read(in));
      }
      byte[] follower = SplitSerializer.readBytes(in);
      List<String> readByName = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        readByName.add(in.readUTF());
      }
      return new EnumeratorState(listed, unassigned, follower, readByName);
    }

    /** A file that was found but not yet begun is simply a new one. */
    private static EnumeratorState adopt(PendingSplitsCheckpoint<FileSourceSplit> watched) {
      List<FileSourceSplit> waiting = List.copyOf(watched.getSplits());
      List<String> read =
          watched.getAlreadyProcessedPaths().stream()
              .filter(path -> waiting.stream().noneMatch(split -> split.path().equals(path)))
              .map(FlinkStore::nameOf)
              .toList();
      return new EnumeratorState(false, List.of(), new byte[0], read);
    }
  }
}
