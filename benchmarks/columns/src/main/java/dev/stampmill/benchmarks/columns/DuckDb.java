package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Workload;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Properties;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** A prepared query on one thread over a table in memory, which gives one number. */
final class DuckDb implements Work {
  private final DuckDBConnection connection;
  private final PreparedStatement query;
  private final long right;
  private long answer;

  private DuckDb(Column column, String expression, long right) throws SQLException {
    this.right = right;
    Properties settings = new Properties();
    settings.setProperty("threads", "1");
    settings.setProperty("autoinstall_known_extensions", "false");
    connection =
        DriverManager.getConnection("jdbc:duckdb:", settings).unwrap(DuckDBConnection.class);
    try (Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE stamps (text VARCHAR)");
    }
    try (DuckDBAppender appender = connection.createAppender("stamps")) {
      for (int row = 0; row < column.rows(); row++) {
        appender.beginRow().append(column.text(row)).endRow();
      }
    }
    query = connection.prepareStatement("SELECT bit_xor(" + expression + ") FROM stamps");
  }

  static Work strptime(Workload workload, Column column) throws SQLException {
    String pattern =
        workload.pattern().replace("%F", "%Y-%m-%d").replace("%T", "%H:%M:%S").replace("%:z", "%z");
    long right = Arrays.stream(column.epochMicros()).reduce(0, (left, next) -> left ^ next);
    return new DuckDb(column, "epoch_us(strptime(text, '" + pattern + "'))", right);
  }

  static Work scan(Column column) throws SQLException {
    long right = 0;
    for (int row = 0; row < column.rows(); row++) {
      right ^= column.data()[column.offsets()[row]];
    }
    return new DuckDb(column, "unicode(text)", right);
  }

  @Override
  public void run() throws SQLException {
    try (ResultSet result = query.executeQuery()) {
      answer = result.next() ? result.getLong(1) : 0;
    }
  }

  @Override
  public void check() throws SQLException {
    query.close();
    connection.close();
    Harness.check("DuckDB's checksum", answer, right);
  }
}
