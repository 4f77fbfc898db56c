package dev.stampmill.sql;

import org.jspecify.annotations.Nullable;

/** A function whose settings are known, ready for rows. It belongs to one thread. */
@FunctionalInterface
public interface Evaluator {
  /**
   * Gives one row's result, of the Java class that its {@link SqlType} names, or null for NULL. An
   * unchecked exception fails the query with its message.
   */
  @Nullable Object evaluate(Values values);
}
