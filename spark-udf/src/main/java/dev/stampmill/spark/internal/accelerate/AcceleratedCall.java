package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.Target;
import dev.stampmill.spark.internal.sql.ScalaLists;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.ToTimestamp;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Spark's call without its text, and our parser for it. It is no expression, so that rules which
 * walk a plan do not see into it.
 */
public final class AcceleratedCall implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Each subclass is a case class.
  private final ToTimestamp original;

  private final AgreedParser parser;

  private AcceleratedCall(ToTimestamp original, AgreedParser parser) {
    this.original = original;
    this.parser = parser;
  }

  /** Returns null for a call that is left to Spark. */
  static @Nullable AcceleratedCall of(ToTimestamp call) {
    if (!call.resolved()
        || !(text(call).dataType() instanceof StringType)
        || !(call.formatString() instanceof Literal literal)
        || !(literal.value() instanceof UTF8String pattern)
        || !isMicrosOrSeconds(call.dataType())) {
      return null;
    }
    Target target = call.forTimestampNTZ() ? Target.LOCAL_DATE_TIME : Target.INSTANT;
    AgreedParser parser = AgreedParser.of(pattern.toString(), call.zoneId(), target);
    Expression firstField = new BoundReference(0, text(call).dataType(), true);
    return parser == null ? null : new AcceleratedCall(withText(call, firstField), parser);
  }

  private static boolean isMicrosOrSeconds(DataType type) {
    return type instanceof TimestampType
        || type instanceof TimestampNTZType
        || type instanceof LongType;
  }

  static Expression text(ToTimestamp call) {
    return call.children().head();
  }

  private static ToTimestamp withText(ToTimestamp call, Expression text) {
    return (ToTimestamp)
        call.withNewChildren(ScalaLists.toScala(List.of(text, call.formatString())));
  }

  /** Returns Spark's call on a text. */
  ToTimestamp on(Expression text) {
    return withText(original, text);
  }

  /**
   * Returns Spark's call on the first field of a row. It is a new copy, since each makes its
   * formatter on first use, by the parser policy of that moment.
   */
  ToTimestamp onFirstField() {
    return (ToTimestamp) original.withTimeZone(original.timeZoneId().get());
  }

  DataType dataType() {
    return original.dataType();
  }

  AgreedParser parser() {
    return parser;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AcceleratedCall call && original.equals(call.original);
  }

  @Override
  public int hashCode() {
    return original.hashCode();
  }

  @Override
  public String toString() {
    return original.toString();
  }
}
