package dev.stampmill.sql;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every SQL function. Both engines register what is listed here. */
public final class FunctionCatalog {
  private static final Map<String, SqlFunction> FUNCTIONS = new LinkedHashMap<>();

  static {
    add(ParseFunctions.all());
    add(List.of(InferenceState.FUNCTION));
    add(CalendarFunctions.all());
  }

  private FunctionCatalog() {}

  /** The functions, in the order of the manual. */
  public static List<SqlFunction> all() {
    return List.copyOf(FUNCTIONS.values());
  }

  /** The function with this name, in lower case. */
  public static SqlFunction named(String name) {
    SqlFunction function = FUNCTIONS.get(name);
    if (function == null) {
      throw new IllegalArgumentException("Stampmill has no SQL function " + name);
    }
    return function;
  }

  private static void add(List<SqlFunction> functions) {
    functions.forEach(function -> FUNCTIONS.put(function.name(), function));
  }
}
