package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.sql.SQLException;

/** A contestant, set up to go through one column again and again. */
interface Work {
  void run() throws IOException, SQLException;

  /** Throws unless the last run gave the right answer for every row. It is the last call. */
  void check() throws IOException, SQLException;

  static Work of(Contestant contestant, Workload workload, Column column)
      throws IOException, SQLException {
    return switch (contestant) {
      case VECTOR, SCALAR -> Parsers.column(workload.pattern(), workload, column);
      case AUTO -> Parsers.column("{auto}", workload, column);
      case ROW_BY_ROW -> Parsers.rowByRow(workload, column);
      case STRINGS -> Parsers.strings(workload, column);
      case BYTES -> new ByteReading(column.data());
      case ITU -> Peers.itu(column);
      case ITU_STRINGS -> Peers.ituOnStrings(column);
      case JODA -> Peers.joda(workload, column);
      case FORMATTER -> Peers.formatter(workload, column);
      case DUCKDB -> DuckDb.strptime(workload, column);
      case DUCKDB_SCAN -> DuckDb.scan(column);
      case POLARS -> new Polars(workload, column);
      case PRINTER -> Printers.stampmill(workload, column);
      case ITU_PRINTER -> Printers.itu(workload, column);
      case FORMATTER_PRINTER -> Printers.formatter(workload, column);
      default -> throw new IllegalArgumentException(contestant + " runs only inside an engine");
    };
  }
}
