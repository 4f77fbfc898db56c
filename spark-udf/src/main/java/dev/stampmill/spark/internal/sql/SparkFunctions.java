package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.InferenceState;
import dev.stampmill.sql.SqlFunction;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import scala.Tuple3;

/** Registers the catalog's functions. */
public final class SparkFunctions {
  // Spark's extensions know where a function belongs in a registry, which differs by version.
  // They are made once, because Spark warns of a function that is registered as another object.
  private static final SparkSessionExtensions FUNCTIONS = new SparkSessionExtensions();

  static {
    for (SqlFunction function : FunctionCatalog.all()) {
      FUNCTIONS.injectFunction(
          new Tuple3<>(
              new FunctionIdentifier(function.name()),
              describe(function),
              arguments -> CallPlanner.plan(function, ScalaLists.toJava(arguments))));
    }
  }

  private SparkFunctions() {}

  /**
   * Adds the functions to those that every later session of this JVM starts with. Spark allows no
   * others in a column's default, nor before 4.2 in a permanent view or SQL function.
   */
  public static void addToBuiltIns() {
    FUNCTIONS.registerFunctions(FunctionRegistry.builtin());
  }

  /** Adds the functions to a running session too. */
  public static void addTo(SparkSession session) {
    addToBuiltIns();
    FUNCTIONS.registerFunctions(session.sessionState().functionRegistry());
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

  private static boolean isAggregate(SqlFunction function) {
    return function.equals(InferenceState.FUNCTION);
  }
}
