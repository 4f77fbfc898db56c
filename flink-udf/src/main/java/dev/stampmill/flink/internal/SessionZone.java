package dev.stampmill.flink.internal;

import java.time.ZoneId;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.table.api.config.TableConfigOptions;

/** The zone of a SQL session. */
public final class SessionZone {
  private SessionZone() {}

  /** Where none is set, Flink takes that of the JVM that plans the query. */
  public static ZoneId of(ReadableConfig session) {
    String zone = session.get(TableConfigOptions.LOCAL_TIME_ZONE);
    return zone.equals(TableConfigOptions.LOCAL_TIME_ZONE.defaultValue())
        ? ZoneId.systemDefault()
        : ZoneId.of(zone);
  }
}
