package dev.stampmill.flink.internal.sql;

import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.Parameter;
import dev.stampmill.sql.SqlFunction;
import dev.stampmill.sql.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.flink.table.functions.FunctionDefinition;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.ArgumentCount;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.ConstantArgumentCount;
import org.apache.flink.table.types.inference.InputTypeStrategy;
import org.apache.flink.table.types.inference.Signature;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeRoot;

/** Checks a call's argument types, and asks for them as they are, in Flink's internal form. */
record ArgumentStrategy(SqlFunction function) implements InputTypeStrategy {
  @Override
  public ArgumentCount getArgumentCount() {
    return ConstantArgumentCount.between(
        function.requiredArguments(), function.parameters().size());
  }

  @Override
  public Optional<List<DataType>> inferInputTypes(CallContext context, boolean throwOnFailure) {
    List<DataType> given = context.getArgumentDataTypes();
    List<DataType> wanted = new ArrayList<>();
    try {
      List<SqlType> types = types(context);
      for (int i = 0; i < given.size(); i++) {
        DataType type =
            isUntypedNull(given.get(i).getLogicalType())
                ? FlinkTypes.toFlink(types.get(i), CallSite.DEFAULT_PRECISION)
                : given.get(i);
        // PROCTIME() is NOT NULL to the planner, but nullable to its code generator.
        wanted.add(type.nullable().toInternal());
      }
      return Optional.of(wanted);
    } catch (IllegalArgumentException mistake) {
      return context.fail(throwOnFailure, "%s", mistake.getMessage());
    }
  }

  @Override
  public List<Signature> getExpectedSignatures(FunctionDefinition definition) {
    List<Signature> signatures = new ArrayList<>();
    List<Signature.Argument> arguments = new ArrayList<>();
    for (Parameter parameter : function.parameters()) {
      arguments.add(Signature.Argument.ofGroup(parameter.name(), parameter.kind().description()));
      if (arguments.size() >= function.requiredArguments()) {
        signatures.add(Signature.of(List.copyOf(arguments)));
      }
    }
    return signatures;
  }

  /** The arguments' types. A wrong one is refused with an {@code IllegalArgumentException}. */
  List<SqlType> types(CallContext context) {
    function.checkArgumentCount(context.getArgumentDataTypes().size());
    List<SqlType> types = new ArrayList<>();
    for (DataType argument : context.getArgumentDataTypes()) {
      LogicalType type = argument.getLogicalType();
      types.add(
          isUntypedNull(type)
              ? function.typeOfNull(types.size())
              : function.checkArgumentType(
                  types.size(), FlinkTypes.fromFlink(type), type.asSummaryString()));
    }
    return types;
  }

  private static boolean isUntypedNull(LogicalType type) {
    return type.is(LogicalTypeRoot.NULL);
  }
}
