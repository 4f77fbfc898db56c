package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.InferenceState;
import dev.stampmill.sql.SqlFunction;
import dev.stampmill.sql.SqlType;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.jspecify.annotations.Nullable;
import scala.Tuple3;

/** Registers the catalog's functions, and plans each call when Spark's analyzer meets it. */
public final class SparkFunctions {
  private SparkFunctions() {}

  /** Adds every function. */
  public static void injectInto(SparkSessionExtensions extensions) {
    for (SqlFunction function : FunctionCatalog.all()) {
      extensions.injectFunction(
          new Tuple3<>(
              new FunctionIdentifier(function.name()),
              describe(function),
              arguments -> plan(function, ScalaLists.toJava(arguments))));
    }
  }

  private static ExpressionInfo describe(SqlFunction function) {
    String examples =
        "\n    Examples:\n      > SELECT "
            + function.example().call()
            + ";\n       "
            + function.example().result()
            + "\n  ";
    return new ExpressionInfo(
        (isAggregate(function) ? InferenceAggregate.class : StampmillExpression.class).getName(),
        null,
        function.name(),
        function.signature() + " - " + function.doc(),
        "",
        examples,
        "",
        isAggregate(function) ? "agg_funcs" : "datetime_funcs",
        "",
        "",
        "java_udf");
  }

  private static Expression plan(SqlFunction function, List<Expression> given) {
    function.checkArgumentCount(given.size());
    List<Expression> arguments = new ArrayList<>(given);
    List<SqlType> types = new ArrayList<>();
    Map<Integer, @Nullable Object> constants = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).dataType() instanceof NullType) {
        arguments.set(i, new Literal(null, SparkTypes.toSpark(function.typeOfNull(i))));
      }
      DataType dataType = arguments.get(i).dataType();
      SqlType type = function.checkArgumentType(i, SparkTypes.fromSpark(dataType), dataType.sql());
      types.add(type);
      Literal constant =
          function.parameters().get(i).isSetting() ? constant(arguments.get(i)) : null;
      if (constant != null) {
        constants.put(i, SparkValues.toJava(type, constant.value()));
      }
    }
    ZoneId zone = DateTimeUtils.getZoneId(SQLConf.get().sessionLocalTimeZone());
    SparkCall call = new SparkCall(CallSite.plan(function.name(), types, constants, zone));
    return isAggregate(function)
        ? new InferenceAggregate(call, ScalaLists.toScala(arguments), 0, 0)
        : new StampmillExpression(call, ScalaLists.toScala(arguments));
  }

  private static boolean isAggregate(SqlFunction function) {
    return function.equals(InferenceState.FUNCTION);
  }

  private static @Nullable Literal constant(Expression argument) {
    Expression expression = evaluable(argument);
    if (!expression.foldable()) {
      return null;
    }
    try {
      return new Literal(expression.eval(InternalRow.empty()), expression.dataType());
    } catch (Exception notYetKnown) {
      // The optimizer fills in current_timezone() and its like. A real failure recurs at run time.
      return null;
    }
  }

  /** Rewrites functions such as {@code nvl}, which the optimizer has yet to replace. */
  private static Expression evaluable(Expression expression) {
    return expression instanceof RuntimeReplaceable replaceable
        ? evaluable(replaceable.replacement())
        : expression.mapChildren(SparkFunctions::evaluable);
  }
}
