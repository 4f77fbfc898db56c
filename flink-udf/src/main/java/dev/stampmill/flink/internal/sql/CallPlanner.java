package dev.stampmill.flink.internal.sql;

import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.SqlFunction;
import dev.stampmill.sql.SqlType;
import dev.stampmill.sql.SqlType.Scalar;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.TypeInference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plans the calls of one function. Flink comes twice: when it validates the query as written, and
 * when it generates code, by which time the optimizer may have turned columns into constants. Only
 * the first visit refuses settings and picks the result's type.
 */
final class CallPlanner {
  private static final Logger LOG = LoggerFactory.getLogger(CallPlanner.class);

  private final SqlFunction function;
  private final ArgumentStrategy arguments;

  CallPlanner(SqlFunction function) {
    this.function = function;
    this.arguments = new ArgumentStrategy(function);
  }

  /** The rules for the arguments and the result. */
  TypeInference.Builder typeInference() {
    return TypeInference.newBuilder()
        .inputTypeStrategy(arguments)
        .outputTypeStrategy(context -> Optional.of(validate(context).toInternal()));
  }

  FlinkCall specialize(CallContext context, ZoneId zone) {
    CallSite site;
    try {
      site = plan(context, zone);
    } catch (IllegalArgumentException | DateTimeException mistakeOfEachRow) {
      site = CallSite.plan(function.name(), arguments.types(context), Map.of(), zone);
    }
    int precision = precision(site, context);
    DataType type =
        context.getOutputDataType().orElse(FlinkTypes.toFlink(site.resultType(), precision));
    return new FlinkCall(
        site, type, FlinkTypes.precisions(type.getLogicalType()).findFirst().orElse(precision));
  }

  private DataType validate(CallContext context) {
    try {
      // The session's zone is not known yet, and makes no setting right or wrong.
      CallSite site = plan(context, ZoneOffset.UTC);
      site.warnOfMistake(LOG::warn);
      return FlinkTypes.toFlink(site.resultType(), precision(site, context));
    } catch (IllegalArgumentException | DateTimeException mistake) {
      throw new ValidationException(mistake.getMessage(), mistake);
    }
  }

  private CallSite plan(CallContext context, ZoneId zone) {
    List<SqlType> types = arguments.types(context);
    Map<Integer, @Nullable Object> constants = new HashMap<>();
    for (int i = 0; i < types.size(); i++) {
      int position = i;
      if (!function.parameters().get(i).isSetting()) {
        continue;
      }
      if (isLiteral(context, i) && context.isArgumentNull(i)) {
        constants.put(i, null);
      } else if (types.get(i) != Scalar.STRING) {
        CollectionLiterals.read(context, i).ifPresent(value -> constants.put(position, value));
      } else if (isLiteral(context, i)) {
        context.getArgumentValue(i, String.class).ifPresent(text -> constants.put(position, text));
      }
    }
    return CallSite.plan(function.name(), types, constants, zone);
  }

  private static boolean isLiteral(CallContext context, int position) {
    try {
      return context.isArgumentLiteral(position);
    } catch (UnsupportedOperationException aggregateAfterValidation) {
      // By then the planner has moved an aggregate's arguments into columns.
      return false;
    }
  }

  private static int precision(CallSite site, CallContext context) {
    int finestArgument =
        context.getArgumentDataTypes().stream()
            .flatMapToInt(type -> FlinkTypes.precisions(type.getLogicalType()))
            .reduce(CallSite.DEFAULT_PRECISION, Math::max);
    return site.precision().orElse(finestArgument);
  }
}
