package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.InferenceState;
import dev.stampmill.sql.Parameter;
import dev.stampmill.sql.SqlFunction;
import dev.stampmill.sql.SqlType;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.CurrentDate;
import org.apache.spark.sql.catalyst.expressions.CurrentTimestampLike;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.LocalTimestamp;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a call when Spark's analyzer meets it, and reads the settings that are constants. */
final class CallPlanner {
  private static final Logger LOG = LoggerFactory.getLogger(CallPlanner.class);

  private CallPlanner() {}

  static Expression plan(SqlFunction function, List<Expression> given) {
    List<Expression> arguments = new ArrayList<>(NamedArguments.inOrder(function, given));
    try {
      function.checkArgumentCount(arguments.size());
    } catch (IllegalArgumentException refusal) {
      throw SparkErrors.wrongCount(function, arguments.size(), refusal);
    }
    List<SqlType> types = new ArrayList<>();
    Map<Integer, @Nullable Object> constants = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).dataType() instanceof NullType) {
        arguments.set(i, new Literal(null, SparkTypes.toSpark(function.typeOfNull(i))));
      }
      types.add(checkType(function, i, arguments.get(i)));
      if (function.parameters().get(i).isSetting()) {
        addIfConstant(constants, i, types.get(i), arguments.get(i));
      }
    }
    ZoneId zone = DateTimeUtils.getZoneId(SQLConf.get().sessionLocalTimeZone());
    SparkCall call = check(function, types, constants, zone);
    call.site().warnOfMistake(LOG::warn);
    // A setting made from the clock is checked with the present, but each run has its own value.
    if (constants.keySet().removeIf(position -> readsClock(arguments.get(position)))) {
      call = check(function, types, constants, zone);
    }
    return function.equals(InferenceState.FUNCTION)
        ? new InferenceAggregate(call, ScalaLists.toScala(arguments), 0, 0)
        : new StampmillExpression(call, ScalaLists.toScala(arguments));
  }

  /**
   * Plans a call again if the optimizer has made constants of more settings, as it does with the
   * clock and with a SQL function's parameters. Its rows then take the quick paths.
   */
  static SparkCall withNewConstants(SparkCall call, List<Expression> arguments) {
    CallSite site = call.site();
    List<Parameter> parameters = site.function().parameters();
    Map<Integer, @Nullable Object> added = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Expression argument = arguments.get(i);
      if (parameters.get(i).isSetting()
          && !site.constants().containsKey(i)
          && argument.resolved()
          && !readsClock(argument)) {
        addIfConstant(added, i, site.types().get(i), argument);
      }
    }
    if (added.isEmpty()) {
      return call;
    }
    added.putAll(site.constants());
    try {
      return new SparkCall(
          CallSite.plan(site.name(), site.types(), added, ZoneId.of(site.sessionZone())));
    } catch (RuntimeException mistake) {
      // The query gave this setting as a column, so the mistake is each row's.
      return call;
    }
  }

  private static SqlType checkType(SqlFunction function, int position, Expression argument) {
    DataType type = argument.dataType();
    try {
      return function.checkArgumentType(position, SparkTypes.fromSpark(type), type.sql());
    } catch (IllegalArgumentException refusal) {
      throw SparkErrors.wrongType(function, position, argument, refusal);
    }
  }

  private static SparkCall check(
      SqlFunction function,
      List<SqlType> types,
      Map<Integer, @Nullable Object> constants,
      ZoneId zone) {
    try {
      return new SparkCall(CallSite.plan(function.name(), types, constants, zone));
    } catch (RuntimeException mistake) {
      throw SparkErrors.translate(function.name(), mistake);
    }
  }

  private static void addIfConstant(
      Map<Integer, @Nullable Object> constants, int position, SqlType type, Expression argument) {
    Expression expression = atPresent(evaluable(argument));
    if (!expression.foldable()) {
      return;
    }
    Object value;
    try {
      value = expression.eval(InternalRow.empty());
    } catch (Exception notYetKnown) {
      // The optimizer fills in current_timezone() and its like. A real failure recurs at run time.
      return;
    }
    constants.put(position, SparkValues.toJava(type, value));
  }

  /** Fills in the clock, which Spark 4.0 cannot evaluate before it has optimized a query. */
  private static Expression atPresent(Expression expression) {
    if (expression instanceof CurrentTimestampLike || expression instanceof LocalTimestamp) {
      return new Literal(DateTimeUtils.instantToMicros(Instant.now()), expression.dataType());
    }
    if (expression instanceof CurrentDate) {
      long micros = DateTimeUtils.instantToMicros(Instant.now());
      return new Literal(SparkEvaluation.epochDay(micros), expression.dataType());
    }
    return expression.mapChildren(CallPlanner::atPresent);
  }

  private static boolean readsClock(Expression argument) {
    return evaluable(argument).containsPattern(TreePattern.CURRENT_LIKE());
  }

  /** Rewrites functions such as {@code nvl}, which the optimizer has yet to replace. */
  private static Expression evaluable(Expression expression) {
    return expression instanceof RuntimeReplaceable replaceable
        ? evaluable(replaceable.replacement())
        : expression.mapChildren(CallPlanner::evaluable);
  }
}
