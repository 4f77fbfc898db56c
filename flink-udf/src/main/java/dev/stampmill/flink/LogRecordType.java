package dev.stampmill.flink;

import dev.stampmill.flink.internal.log.LogRecordSerializer;
import dev.stampmill.log.LogRecord;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.jspecify.annotations.Nullable;

/** Flink's type of {@link LogRecord}. Pass it to {@code returns(...)} to keep Kryo out. */
public final class LogRecordType extends TypeInformation<LogRecord> {
  private static final long serialVersionUID = 1L;

  /** The type. */
  public static final TypeInformation<LogRecord> INSTANCE = new LogRecordType();

  private LogRecordType() {}

  @Override
  public TypeSerializer<LogRecord> createSerializer(SerializerConfig config) {
    return new LogRecordSerializer();
  }

  /** Overrides a method that only Flink 1.20 has. */
  @SuppressWarnings({"MissingOverride", "deprecation"})
  public TypeSerializer<LogRecord> createSerializer(ExecutionConfig config) {
    return new LogRecordSerializer();
  }

  @Override
  public boolean isBasicType() {
    return false;
  }

  @Override
  public boolean isTupleType() {
    return false;
  }

  @Override
  public boolean isKeyType() {
    return false;
  }

  @Override
  public int getArity() {
    return 1;
  }

  @Override
  public int getTotalFields() {
    return 1;
  }

  @Override
  public Class<LogRecord> getTypeClass() {
    return LogRecord.class;
  }

  @Override
  public boolean canEqual(Object other) {
    return equals(other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LogRecordType;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "LogRecord";
  }
}
