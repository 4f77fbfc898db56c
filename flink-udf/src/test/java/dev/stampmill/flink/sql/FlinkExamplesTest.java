package dev.stampmill.flink.sql;

import dev.stampmill.examples.SqlExampleSuite;
import dev.stampmill.flink.TestCluster;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;

class FlinkExamplesTest extends SqlExampleSuite {
  private final TableEnvironment tables = FunctionTables.create(RuntimeExecutionMode.BATCH);

  @Override
  protected List<Object> select(String selectList, ZoneId zone) throws Exception {
    return Arrays.asList(fields(TestCluster.rows(tables, query(selectList, zone)).get(0)));
  }

  @Override
  protected void plan(String selectList, ZoneId zone) {
    tables.sqlQuery(query(selectList, zone));
  }

  @Override
  protected Object neutral(Object value) {
    if (value instanceof Row row) {
      return fields(row);
    }
    return value instanceof Object[] array ? Arrays.asList(array) : value;
  }

  @Override
  public String string(String text) {
    return "'" + text + "'";
  }

  // Flink 1.20 has no literal for an instant, and only the cast keeps digits past milliseconds.
  @Override
  public String instant(Instant instant, ZoneId sessionZone) {
    if (instant.equals(Instant.ofEpochMilli(instant.toEpochMilli()))) {
      return "TO_TIMESTAMP_LTZ(" + instant.toEpochMilli() + ", 3)";
    }
    LocalDateTime wallClock = LocalDateTime.ofInstant(instant, sessionZone);
    return "CAST(" + wallClock(wallClock) + " AS TIMESTAMP_LTZ(6))";
  }

  @Override
  public String wallClock(LocalDateTime wallClock) {
    String text = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(wallClock);
    return "TIMESTAMP '" + text.replace('T', ' ') + "'";
  }

  @Override
  public String brackets() {
    return "[]";
  }

  private String query(String selectList, ZoneId zone) {
    tables.getConfig().setLocalTimeZone(zone);
    return "SELECT " + selectList + " FROM one_row";
  }

  private static Object[] fields(Row row) {
    return IntStream.range(0, row.getArity()).mapToObj(row::getField).toArray();
  }
}
