package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.flink.internal.log.LogTable;
import dev.stampmill.flink.internal.log.TableOptions;
import dev.stampmill.logs.ConnectorOptions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.factories.DynamicTableSourceFactory;
import org.apache.flink.table.factories.FactoryUtil;

/** {@code 'connector' = 'stampmill'}: log files as a table, read once or followed. */
public final class LogConnectorFactory implements DynamicTableSourceFactory {
  private static final ConfigOption<String> PATH =
      TableOptions.option("path", "A file, folder or glob.");

  @Override
  public String factoryIdentifier() {
    return TableOptions.IDENTIFIER;
  }

  @Override
  public Set<ConfigOption<?>> requiredOptions() {
    return Set.of(PATH);
  }

  @Override
  public Set<ConfigOption<?>> optionalOptions() {
    return TableOptions.declared();
  }

  @Override
  public DynamicTableSource createDynamicTableSource(Context context) {
    Map<String, String> given = new HashMap<>(context.getCatalogTable().getOptions());
    given.remove(FactoryUtil.CONNECTOR.key());
    String path = given.remove(PATH.key());
    // Flink's own keys have a dot or a dash. Ours are checked first, for the nearest valid one.
    given.keySet().removeIf(key -> key.contains(".") || key.contains("-"));
    ConnectorOptions options = TableOptions.read(context, given);
    FactoryUtil.createTableFactoryHelper(this, context).validate();
    if (path == null || path.isEmpty()) {
      throw new ValidationException("The option path must name a file, folder or glob");
    }
    SourceSettings settings =
        new SourceSettings(
            new LogInputs(List.of(path), List.of(), Map.of()),
            options.config(),
            options.follow() ? SourceSettings.POLL_INTERVAL : Duration.ZERO,
            options.config().errorRate().isSet(),
            false);
    return new LogTableSource(settings, LogTable.of(context), context.getPhysicalRowDataType());
  }
}
