package dev.stampmill.spark.internal.log;

import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.execution.datasources.DataSource;
import org.apache.spark.sql.execution.streaming.Source;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.StreamSourceProvider;
import org.apache.spark.sql.types.StructType;
import scala.Option;
import scala.Tuple2;
import scala.collection.immutable.Map;

/**
 * The format under its name. Spark streams a plain file format only if the user spells out its
 * schema, so this class gives the schema to Spark's own file stream.
 */
public final class LogDataSource extends LogFileFormat
    implements DataSourceRegister, StreamSourceProvider {

  /** Called by Spark. */
  public LogDataSource() {}

  @Override
  public String shortName() {
    return "stampmill";
  }

  @Override
  public Tuple2<String, StructType> sourceSchema(
      SQLContext context, Option<StructType> schema, String name, Map<String, String> parameters) {
    SourceOptions options = new SourceOptions(parameters);
    options.config(context.sparkSession());
    DataSource.SourceInfo info = fileStream(context, schema, options).sourceInfo();
    return new Tuple2<>(info.name(), info.schema());
  }

  @Override
  public Source createSource(
      SQLContext context,
      String checkpoint,
      Option<StructType> schema,
      String name,
      Map<String, String> parameters) {
    return new LogStream(
        fileStream(context, schema, new SourceOptions(parameters)).createSource(checkpoint));
  }

  // The constructors and packages of these classes change between Spark's versions, but the plan of
  // a file stream always has its DataSource first.
  private static DataSource fileStream(
      SQLContext context, Option<StructType> schema, SourceOptions options) {
    return (DataSource)
        context
            .sparkSession()
            .readStream()
            .format(LogFileFormat.class.getName())
            .schema(schema.isDefined() ? schema.get() : LogSchema.ALL)
            .options(options.asMap())
            .load()
            .queryExecution()
            .analyzed()
            .collectLeaves()
            .head()
            .productElement(0);
  }
}
