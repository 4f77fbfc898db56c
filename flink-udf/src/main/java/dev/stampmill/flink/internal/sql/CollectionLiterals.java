package dev.stampmill.flink.internal.sql;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeRoot;
import org.apache.flink.table.types.logical.utils.LogicalTypeChecks;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code ARRAY['a', 'b']} and {@code MAP['a', 'b']} at planning. Flink's API shows no array,
 * and shows a map only in late versions, which fail on one that holds a column. So this looks at
 * the planner's own nodes, by reflection since they live in another class loader. Where that fails,
 * the argument counts as a column: the answers are the same, but mistakes show only in rows.
 */
final class CollectionLiterals {
  private CollectionLiterals() {}

  /** The argument as a list or a map of strings, if it is written out in full. */
  static Optional<Object> read(CallContext context, int position) {
    try {
      Object original = context;
      for (Object inner = context; inner != null; inner = field(inner, "originalContext")) {
        original = inner;
      }
      Object operands = field(original, "adaptedArguments");
      Object binding = field(original, "binding");
      if (operands == null && binding != null) {
        operands = call(binding, "operands");
      }
      if (!(operands instanceof List<?> nodes)) {
        return Optional.empty();
      }
      Object node = nodes.get(position);
      LogicalType type = context.getArgumentDataTypes().get(position).getLogicalType();
      if (node.getClass().getSimpleName().startsWith("Sql")) {
        return collection(node, "getOperandList", type);
      }
      // Optimized nodes count only once the type is fixed: the Table API fixes it without them.
      return context.getOutputDataType().isPresent()
          ? collection(node, "getOperands", type)
          : Optional.empty();
    } catch (ReflectiveOperationException | RuntimeException unknownPlanner) {
      return Optional.empty();
    }
  }

  private static Optional<Object> collection(Object node, String operandsMethod, LogicalType type)
      throws ReflectiveOperationException {
    boolean isMap = isKind(node, "MAP_VALUE_CONSTRUCTOR");
    if (!isMap && !isKind(node, "ARRAY_VALUE_CONSTRUCTOR")) {
      return Optional.empty();
    }
    List<String> texts = new ArrayList<>();
    for (Object operand : (List<?>) call(node, operandsMethod)) {
      // The validator casts the elements to their common type.
      Object element =
          isKind(operand, "CAST") ? ((List<?>) call(operand, operandsMethod)).get(0) : operand;
      if (!isKind(element, "LITERAL")
          || !(element.getClass().getMethod("getValueAs", Class.class).invoke(element, String.class)
              instanceof String text)
          || !fits(text, type.getChildren().get(isMap ? texts.size() % 2 : 0))) {
        return Optional.empty();
      }
      texts.add(text);
    }
    return Optional.of(isMap ? pairs(texts) : texts);
  }

  /** Tells whether a cast leaves the text as it is. One of the user's may cut or pad it. */
  private static boolean fits(String text, LogicalType type) {
    int room = LogicalTypeChecks.getLength(type) - text.length();
    return type.is(LogicalTypeRoot.CHAR) ? room == 0 : room >= 0;
  }

  private static Map<String, String> pairs(List<String> texts) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i += 2) {
      map.put(texts.get(i), texts.get(i + 1));
    }
    return map;
  }

  private static boolean isKind(Object node, String kind) throws ReflectiveOperationException {
    return call(node, "getKind").toString().equals(kind);
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private static @Nullable Object field(Object target, String name) throws IllegalAccessException {
    for (Field field : target.getClass().getDeclaredFields()) {
      if (field.getName().equals(name)) {
        field.setAccessible(true);
        return field.get(target);
      }
    }
    return null;
  }
}
