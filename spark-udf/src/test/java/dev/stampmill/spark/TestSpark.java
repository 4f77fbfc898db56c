package dev.stampmill.spark;

import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** The one local Spark that this module's tests share. */
public final class TestSpark {
  private static final String EXTENSIONS = "spark.sql.extensions";
  private static final SparkSession SHARED =
      SparkSession.builder()
          .master("local[2]")
          .config(EXTENSIONS, "dev.stampmill.spark.StampmillExtensions")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.session.timeZone", "UTC")
          .config("spark.sql.datetime.java8API.enabled", true)
          .config("spark.sql.codegen.fallback", false)
          .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
          .config("spark.sql.artifact.isolation.enabled", false)
          .config("spark.sql.warehouse.dir", Path.of("target", "warehouse").toUri().toString())
          .getOrCreate();

  private TestSpark() {}

  /**
   * A session with the extensions, in UTC, whose settings and views are the caller's own. It gives
   * java.time values, and fails where generated code does not compile. Do not close it.
   */
  public static SparkSession session() {
    SparkSession session = SHARED.newSession();
    SparkSession.setActiveSession(session);
    return session;
  }

  /** The same, but built as if {@code spark.sql.extensions} were not set. */
  public static SparkSession sessionWithoutExtensions() {
    SparkConf settings = SHARED.sparkContext().conf();
    String extensions = settings.get(EXTENSIONS);
    settings.remove(EXTENSIONS);
    SparkSession.clearActiveSession();
    SparkSession.clearDefaultSession();
    try {
      return SparkSession.builder().getOrCreate();
    } finally {
      settings.set(EXTENSIONS, extensions);
      SparkSession.setDefaultSession(SHARED);
    }
  }
}
