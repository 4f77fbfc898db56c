package dev.stampmill.flink;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;

/**
 * A record whose timestamp could not be read, and why. It is a Flink POJO.
 *
 * @param <T> the record's type
 */
public final class DeadLetter<T> {
  /** The record, unchanged. */
  public T record;

  /** The kind of error. */
  public ErrorCode code;

  /** Where in the text the error is, in characters from 1. */
  public int position;

  /** The error in words. */
  public String message;

  /** For Flink's serializer, which fills the fields. */
  @SuppressWarnings("NullAway.Init")
  public DeadLetter() {}

  DeadLetter(T record, ParseError error) {
    this.record = record;
    code = error.code();
    position = error.position();
    message = error.message();
  }

  /** Returns the type of the dead letters of such records. */
  @SuppressWarnings("unchecked")
  static <T> TypeInformation<DeadLetter<T>> type(TypeInformation<T> recordType) {
    return Types.POJO(
        (Class<DeadLetter<T>>) (Class<?>) DeadLetter.class,
        Map.of(
            "record",
            recordType,
            "code",
            Types.ENUM(ErrorCode.class),
            "position",
            Types.INT,
            "message",
            Types.STRING));
  }

  @Override
  public String toString() {
    return code + ": " + message;
  }
}
