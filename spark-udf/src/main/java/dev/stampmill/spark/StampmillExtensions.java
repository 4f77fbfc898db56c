package dev.stampmill.spark;

import dev.stampmill.spark.internal.accelerate.AccelerateRule;
import dev.stampmill.spark.internal.batch.BatchRule;
import dev.stampmill.spark.internal.sql.SparkFunctions;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds Stampmill's SQL functions to Spark, and the rule behind {@code spark.stampmill.accelerate}.
 * Either start Spark with {@code spark.sql.extensions=dev.stampmill.spark.StampmillExtensions}, or
 * call {@link #register} on a session that is running.
 */
public final class StampmillExtensions
    extends AbstractFunction1<SparkSessionExtensions, BoxedUnit> {

  /** Called by Spark. */
  public StampmillExtensions() {}

  /**
   * Adds them to this session, and to no other. A second call does no harm. The session then parses
   * Parquet and ORC row by row, since Spark takes rules for batches only at its start.
   */
  public static void register(SparkSession spark) {
    // Where an added function belongs in the registry differs by version; the extensions know.
    SparkSessionExtensions extensions = new SparkSessionExtensions();
    SparkFunctions.injectInto(extensions);
    extensions.registerFunctions(spark.sessionState().functionRegistry());
    AccelerateRule.addTo(spark);
  }

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    SparkFunctions.injectInto(extensions);
    AccelerateRule.injectInto(extensions);
    BatchRule.injectInto(extensions);
    return BoxedUnit.UNIT;
  }
}
