package dev.stampmill.flink.internal.sql;

import dev.stampmill.internal.sql.Inference;
import dev.stampmill.sql.InferenceState;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.SimpleTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.TypeSerializerSingleton;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/**
 * Writes the state of {@code infer_pattern} without Kryo. Savepoints and compiled plans hold the
 * names of this class's snapshot and of {@link Inference}, so neither can move.
 */
public final class InferenceSerializer extends TypeSerializerSingleton<Inference> {
  private static final long serialVersionUID = 1L;
  private static final BytePrimitiveArraySerializer BYTES = BytePrimitiveArraySerializer.INSTANCE;

  @Override
  public void serialize(Inference group, DataOutputView target) throws IOException {
    BYTES.serialize(group.state().toBytes(), target);
  }

  @Override
  public Inference deserialize(DataInputView source) throws IOException {
    return new Inference(InferenceState.fromBytes(BYTES.deserialize(source)));
  }

  @Override
  public Inference deserialize(Inference reuse, DataInputView source) throws IOException {
    return deserialize(source);
  }

  @Override
  public Inference copy(Inference group) {
    return new Inference(InferenceState.fromBytes(group.state().toBytes()));
  }

  @Override
  public Inference copy(Inference group, Inference reuse) {
    return copy(group);
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    BYTES.copy(source, target);
  }

  @Override
  public Inference createInstance() {
    return new Inference(new InferenceState());
  }

  @Override
  public boolean isImmutableType() {
    return false;
  }

  @Override
  public int getLength() {
    return -1;
  }

  @Override
  public TypeSerializerSnapshot<Inference> snapshotConfiguration() {
    return new Snapshot();
  }

  /** Stands for the serializer in a savepoint. */
  public static final class Snapshot extends SimpleTypeSerializerSnapshot<Inference> {
    /** Called by Flink. */
    public Snapshot() {
      super(InferenceSerializer::new);
    }
  }
}
