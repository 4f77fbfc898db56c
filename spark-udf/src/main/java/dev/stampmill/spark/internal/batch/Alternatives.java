package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.SparkCall;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code coalesce(try_strptime(s, A), try_strptime(s, B))} into one call with the
 * alternatives A and B. That learns a layout for the rows of B, which would else each fail A first.
 */
final class Alternatives {
  private static final int PATTERN_POSITION = 1;

  private Alternatives() {}

  /** Merges the leading calls that can be read from the scan's batches. */
  static Expression merge(Coalesce coalesce, ScanSources sources) {
    List<Expression> choices = ScalaLists.toJava(coalesce.children());
    while (choices.size() > 1) {
      Expression merged = merge(choices.get(0), choices.get(1), sources);
      if (merged == null) {
        break;
      }
      choices.remove(0);
      choices.set(0, merged);
    }
    return choices.size() == 1 ? choices.get(0) : new Coalesce(ScalaLists.toScala(choices));
  }

  private static @Nullable Expression merge(
      Expression first, Expression second, ScanSources sources) {
    StampmillExpression one = sources.onScan(first);
    StampmillExpression other = sources.onScan(second);
    if (one == null || other == null || !otherArguments(first).equals(otherArguments(second))) {
      return null;
    }
    SparkCall both = one.call().orElse(other.call()).orElse(null);
    if (both == null) {
      return null;
    }
    // The call holds its pattern. This argument only shows it in EXPLAIN.
    List<Expression> arguments = ScalaLists.toJava(first.children());
    Expression next = second.children().apply(PATTERN_POSITION);
    String patterns = arguments.get(PATTERN_POSITION) + " || " + next;
    arguments.set(PATTERN_POSITION, Literal.create(patterns, DataTypes.StringType));
    return new StampmillExpression(both, ScalaLists.toScala(arguments));
  }

  private static List<Expression> otherArguments(Expression call) {
    List<Expression> arguments = ScalaLists.toJava(call.children());
    arguments.remove(PATTERN_POSITION);
    return arguments.stream().map(Expression::canonicalized).toList();
  }
}
