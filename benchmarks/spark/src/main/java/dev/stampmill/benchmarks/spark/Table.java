package dev.stampmill.benchmarks.spark;

import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** A workload's rows in one Parquet file, which a query may read several times over. */
record Table(Workload workload, int rows, Path data) {
  private static final StructType SCHEMA = StructType.fromDDL("text STRING, ts TIMESTAMP");

  /** Writes the file, unless it is there. */
  void write(SparkSession spark) {
    if (Files.exists(folder().resolve("_SUCCESS"))) {
      return;
    }
    Workload kind = workload;
    spark
        .range(0, rows, 1, 1)
        .map((MapFunction<Long, Row>) number -> row(kind, number), Encoders.row(SCHEMA))
        .selectExpr(columns())
        .write()
        .mode(SaveMode.Overwrite)
        .parquet(folder().toString());
  }

  /** The rows, so many times over. Spark passes over a path that it is given twice, so: links. */
  Dataset<Row> read(SparkSession spark, int passes) throws IOException {
    Path file;
    try (Stream<Path> files = Files.list(folder())) {
      file = files.filter(each -> each.toString().endsWith(".parquet")).findFirst().orElseThrow();
    }
    Path links = Files.createDirectories(folder().resolve("passes-" + passes));
    for (int pass = 0; pass < passes; pass++) {
      Path link = links.resolve(pass + ".parquet");
      if (!Files.exists(link)) {
        Files.createLink(link, file);
      }
    }
    return spark.read().parquet(links.toString());
  }

  private String[] columns() {
    String size = "octet_length(text) AS size";
    return switch (workload) {
      case FILTERED ->
          new String[] {"*", size, "if(pmod(xxhash64(text), 5) = 0, 404, 200) AS status"};
      case IN_STRUCT -> new String[] {"struct(text, length(text)) AS event", "ts", size};
      case SYSLOG_RECEIVED -> new String[] {"*", size, "ts + INTERVAL 3 SECONDS AS received"};
      default -> new String[] {"*", size};
    };
  }

  private Path folder() {
    return data.resolve(workload.fileName(rows) + ".table");
  }

  private static Row row(Workload workload, long number) {
    Workload.Row row = workload.row((int) number);
    return RowFactory.create(row.text(), row.valid() ? row.value().toInstant() : null);
  }
}
