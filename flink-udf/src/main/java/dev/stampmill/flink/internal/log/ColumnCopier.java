package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogRow;
import java.io.Serializable;

/**
 * Copies what is wanted out of a reader's row.
 *
 * @param <T> what a row becomes
 */
@FunctionalInterface
public interface ColumnCopier<T> extends Serializable {
  T convert(LogRow row);
}
