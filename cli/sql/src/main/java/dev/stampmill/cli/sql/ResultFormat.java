package dev.stampmill.cli.sql;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.to_csv;
import static org.apache.spark.sql.functions.to_json;

import dev.stampmill.support.Quoting;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** How a query's rows are printed. Spark's own writers word the values. */
enum ResultFormat {
  TABLE,
  CSV,
  JSON;

  private static final int TABLE_ROWS = 1000;

  /** Spark's defaults would cut microseconds. */
  private static final Map<String, String> WRITER_OPTIONS =
      Map.of(
          "timestampFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
          "timestampNTZFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
          "ignoreNullFields", "false",
          "ignoreLeadingWhiteSpace", "false",
          "ignoreTrailingWhiteSpace", "false",
          "escape", "\"");

  void print(Dataset<Row> rows, PrintWriter out) {
    Column wholeRow = struct(col("*"));
    switch (this) {
      case TABLE ->
          ((org.apache.spark.sql.classic.Dataset<Row>) rows)
              .showString(TABLE_ROWS, 0, false)
              .lines()
              .forEach(line -> out.println(Quoting.escape(line)));
      case CSV -> {
        Column names =
            struct(Arrays.stream(rows.columns()).map(functions::lit).toArray(Column[]::new));
        printLines(rows.sparkSession().range(1).select(to_csv(names, WRITER_OPTIONS)), out);
        printLines(rows.select(to_csv(wholeRow, WRITER_OPTIONS)), out);
      }
      case JSON -> printLines(rows.select(to_json(wholeRow, WRITER_OPTIONS)), out);
    }
  }

  private static void printLines(Dataset<Row> lines, PrintWriter out) {
    Iterator<String> each = lines.as(Encoders.STRING()).toLocalIterator();
    each.forEachRemaining(out::println);
  }
}
