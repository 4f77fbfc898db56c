package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.ConnectorOptions;
import dev.stampmill.logs.LogConfig;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.factories.DynamicTableFactory;
import org.apache.flink.table.factories.Factory;

/** What the two halves of {@code 'format' = 'stampmill'} share: its name and its options. */
public abstract class LogFormatFactory implements Factory {
  @Override
  public final String factoryIdentifier() {
    return TableOptions.IDENTIFIER;
  }

  @Override
  public final Set<ConfigOption<?>> requiredOptions() {
    return Set.of();
  }

  @Override
  public final Set<ConfigOption<?>> optionalOptions() {
    return TableOptions.declared();
  }

  static LogConfig configOf(DynamicTableFactory.Context context, ReadableConfig formatOptions) {
    ConnectorOptions options = TableOptions.read(context, formatOptions.toMap());
    if (options.follow()) {
      throw new ValidationException(
          "A format cannot follow files. Use 'connector' = 'stampmill' with 'follow' = 'true'");
    }
    return options.config();
  }
}
