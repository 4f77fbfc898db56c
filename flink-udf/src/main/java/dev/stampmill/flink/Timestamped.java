package dev.stampmill.flink;

import java.time.Instant;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;

/**
 * A record and the time read from it. It is a Flink POJO.
 *
 * @param <T> the record's type
 */
public final class Timestamped<T> {
  /** The record, unchanged. */
  public T record;

  /** Its time. */
  public Instant ts;

  /** For Flink's serializer, which fills the fields. */
  @SuppressWarnings("NullAway.Init")
  public Timestamped() {}

  Timestamped(T record, Instant ts) {
    this.record = record;
    this.ts = ts;
  }

  /** Returns the type of such records with their times. */
  @SuppressWarnings("unchecked")
  static <T> TypeInformation<Timestamped<T>> type(TypeInformation<T> recordType) {
    return Types.POJO(
        (Class<Timestamped<T>>) (Class<?>) Timestamped.class,
        Map.of("record", recordType, "ts", Types.INSTANT));
  }

  @Override
  public String toString() {
    return ts + " " + record;
  }
}
