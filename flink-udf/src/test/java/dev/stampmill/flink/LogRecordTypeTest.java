package dev.stampmill.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.flink.internal.log.LogRecordSerializer;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.api.Test;

/** Log records in a user's own state. */
class LogRecordTypeTest {
  /** The serializer's snapshot and two records, as release 0.1.0 wrote them. */
  private static final Path STORED = Path.of("src/test/resources/restore/0.1.0/log-records");

  private final TypeSerializerSnapshot<LogRecord> current =
      new LogRecordSerializer().snapshotConfiguration();

  private static TypeSerializerSnapshot<LogRecord> snapshotIn(DataInputDeserializer in)
      throws IOException {
    return TypeSerializerSnapshot.readVersionedSnapshot(in, LogRecordType.class.getClassLoader());
  }

  @Test
  void recordsOfTheFirstReleaseRestore() throws IOException {
    DataInputDeserializer in = new DataInputDeserializer(Files.readAllBytes(STORED));
    TypeSerializerSnapshot<LogRecord> stored = snapshotIn(in);
    TypeSerializer<LogRecord> serializer = stored.restoreSerializer();

    assertThat(current.resolveSchemaCompatibility(stored).isCompatibleAsIs()).isTrue();
    assertThat(serializer.deserialize(in))
        .hasToString("a.log@7 2021-03-04T05:06:07Z \"2021-03-04 05:06:07 up\"");
    assertThat(serializer.deserialize(in).error().message()).contains("has no day 30");
    assertThat(in.available()).isZero();
  }

  @Test
  void thisLayoutRestoresAndALaterOneIsRefused() throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(100);
    TypeSerializerSnapshot.writeVersionedSnapshot(out, current);
    byte[] bytes = out.getCopyOfBuffer();
    TypeSerializerSnapshot<LogRecord> stored = snapshotIn(new DataInputDeserializer(bytes));
    assertThat(current.resolveSchemaCompatibility(stored).isCompatibleAsIs()).isTrue();

    bytes[bytes.length - 1]++;
    assertThatThrownBy(() -> snapshotIn(new DataInputDeserializer(bytes)))
        .hasMessageContaining("layout 2");
  }
}
