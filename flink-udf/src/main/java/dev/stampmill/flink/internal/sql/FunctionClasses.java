package dev.stampmill.flink.internal.sql;

import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.SqlFunction;
import java.util.Locale;
import org.apache.flink.table.functions.UserDefinedFunction;

/**
 * Ties each function to the class of the same name: {@code try_strptime} to {@code TryStrptime}.
 */
public final class FunctionClasses {
  private static final String PACKAGE = "dev.stampmill.flink.functions.";

  private FunctionClasses() {}

  /** The name of a function's class. */
  public static String className(String functionName) {
    StringBuilder name = new StringBuilder(PACKAGE);
    for (String word : functionName.split("_", -1)) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    return name.toString();
  }

  /** An instance of a function's class. */
  public static UserDefinedFunction instantiate(String functionName) {
    try {
      return Class.forName(className(functionName))
          .asSubclass(UserDefinedFunction.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("No class stands for " + functionName, missing);
    }
  }

  static SqlFunction functionOf(Class<?> type) {
    return FunctionCatalog.named(
        type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
  }
}
