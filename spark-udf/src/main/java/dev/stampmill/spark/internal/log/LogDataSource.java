package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogColumn;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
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
 * schema, so this class gives the schema to Spark's own file stream, or else follows the logs.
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
    if (options.ours(context.sparkSession()).follow()) {
      new FollowOptions(options).checkPath(context.sparkSession());
      return new Tuple2<>(shortName(), followedSchema(schema));
    }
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
    SourceOptions options = new SourceOptions(parameters);
    Supplier<Source> wholeFiles =
        () -> new LogStream(fileStream(context, schema, options).createSource(checkpoint));
    if (!options.ours(context.sparkSession()).follow()) {
      return wholeFiles.get();
    }
    try {
      SparkSession spark = context.sparkSession();
      return new FollowStream(spark, followedSchema(schema), options, checkpoint, wholeFiles);
    } catch (IOException e) {
      throw SplitRows.throwUnchecked(e);
    }
  }

  private static StructType followedSchema(Option<StructType> given) {
    StructType schema = given.isDefined() ? given.get().asNullable() : LogSchema.ALL;
    LogColumn[] unused = LogSchema.columns(schema);
    return schema;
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
            .options(options.forFileStream())
            .load()
            .queryExecution()
            .analyzed()
            .collectLeaves()
            .head()
            .productElement(0);
  }
}
