package dev.stampmill.spark;

import static dev.stampmill.logs.LogColumn.TS;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.current_timestamp;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map;

import dev.stampmill.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Gives a Dataset the time and error columns of a log, from one of its own columns. */
final class TextColumn {
  private static final String RESULT = "_stampmill_result";

  private TextColumn() {}

  static Dataset<Row> parse(
      Dataset<?> rows, Column text, String pattern, Options options, @Nullable Column reference) {
    List<String> added = new ArrayList<>(List.of(TS.columnName()));
    added.addAll(DeadLetterSplit.ERROR_COLUMNS);
    // Rows with all three error columns are dead letters on their second try.
    boolean replay = DeadLetterSplit.ERROR_COLUMNS.stream().allMatch(name -> has(rows, name));
    for (String name : replay ? List.of(TS.columnName()) : added) {
      if (has(rows, name)) {
        throw new IllegalArgumentException(
            "The split adds a column "
                + name
                + ", and the rows have one already; rename or drop it");
      }
    }
    if (!rows.sparkSession().catalog().functionExists("strptime_result")) {
      StampmillExtensions.register(rows.sparkSession());
    }
    // Every row must land on one side, so NULL counts as empty text.
    Dataset<Row> parsed =
        rows.withColumn(
                RESULT,
                coalesce(
                    result(text, pattern, options, reference),
                    result(lit(""), pattern, options, reference)))
            .drop(added.toArray(String[]::new));
    Stream<Column> fields = added.stream().map(name -> col(RESULT).getField(name).as(name));
    return parsed
        .select(Stream.concat(Stream.of(col("*")), fields).toArray(Column[]::new))
        .drop(RESULT);
  }

  static boolean has(Dataset<?> rows, String name) {
    return Stream.of(rows.columns()).anyMatch(name::equalsIgnoreCase);
  }

  private static Column result(
      Column text, String pattern, Options options, @Nullable Column reference) {
    if (!options.equals(Options.of(options.asMap()))) {
      throw new IllegalArgumentException(
          "The split takes only options that are text: no zone resolver, syntax or parser object");
    }
    Map<String, String> values = new TreeMap<>(options.asMap());
    values.remove("max_error_rate");
    Column rowReference = reference;
    // The functions never read the clock, but Spark fixes its own for each batch.
    if (options.referenceIsNow()) {
      values.remove("reference_time");
      rowReference =
          reference == null ? current_timestamp() : coalesce(reference, current_timestamp());
    }
    Column[] entries =
        values.entrySet().stream()
            .flatMap(entry -> Stream.of(lit(entry.getKey()), lit(entry.getValue())))
            .toArray(Column[]::new);
    return StampmillFunctions.strptimeResult(
        Stream.of(text, lit(Objects.requireNonNull(pattern)), map(entries), rowReference)
            .filter(Objects::nonNull)
            .toArray(Column[]::new));
  }
}
