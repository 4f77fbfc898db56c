package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import dev.stampmill.sql.TextReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.jspecify.annotations.Nullable;

/** Knows which attributes above a scan are only names for its columns, or for fields of them. */
final class ScanSources {
  private final Map<ExprId, Expression> sources = new HashMap<>();

  ScanSources(List<Attribute> columns) {
    columns.forEach(column -> sources.put(column.exprId(), column));
  }

  void note(Alias alias) {
    Expression source = source(alias.child());
    if (source != null) {
      sources.put(alias.exprId(), source);
    }
  }

  boolean contains(Attribute attribute) {
    return sources.containsKey(attribute.exprId());
  }

  /** Returns a call in the scan's terms, or null if this is none that can be read from batches. */
  @Nullable StampmillExpression onScan(Expression expression) {
    if (!(expression instanceof StampmillExpression call
        && call.call().evaluation().readsColumns())) {
      return null;
    }
    List<Expression> arguments = ScalaLists.toJava(call.children());
    for (int i = 0; i < arguments.size(); i++) {
      boolean isReference = i == TextReader.REFERENCE_POSITION;
      if (i == 0 || (isReference && !(arguments.get(i) instanceof Literal))) {
        Expression source = source(arguments.get(i));
        if (source == null) {
          return null;
        }
        arguments.set(i, source);
      }
    }
    return new StampmillExpression(call.call(), ScalaLists.toScala(arguments));
  }

  private @Nullable Expression source(Expression expression) {
    if (expression instanceof GetStructField field) {
      Expression struct = source(field.child());
      return struct == null ? null : new GetStructField(struct, field.ordinal(), field.name());
    }
    return expression instanceof Attribute attribute ? sources.get(attribute.exprId()) : null;
  }
}
