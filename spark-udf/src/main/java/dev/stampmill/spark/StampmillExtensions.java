package dev.stampmill.spark;

import dev.stampmill.spark.internal.accelerate.AccelerateRule;
import dev.stampmill.spark.internal.batch.BatchRule;
import dev.stampmill.spark.internal.sql.SparkFunctions;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds Stampmill's SQL functions to Spark, and the rules that speed up parsing. Either start Spark
 * with {@code spark.sql.extensions=dev.stampmill.spark.StampmillExtensions}, or call {@link
 * #register} on a session that is running.
 */
public final class StampmillExtensions
    extends AbstractFunction1<SparkSessionExtensions, BoxedUnit> {

  /** Called by Spark. */
  public StampmillExtensions() {}

  /**
   * Adds them to a running session. A second call does no harm. Sessions that this JVM starts later
   * have the functions too, since they join Spark's built-in ones.
   */
  public static void register(SparkSession spark) {
    SparkFunctions.addTo(spark);
    BatchRule.addTo(spark);
    AccelerateRule.addTo(spark);
  }

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    SparkFunctions.addToBuiltIns();
    AccelerateRule.injectInto(extensions);
    BatchRule.injectInto(extensions);
    return BoxedUnit.UNIT;
  }
}
