package dev.stampmill.flink.internal.log;

import dev.stampmill.PatternException;
import dev.stampmill.flink.internal.SessionZone;
import dev.stampmill.logs.ConnectorOptions;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.factories.DynamicTableFactory;

/** The options of a table, for the format and for the connector. */
public final class TableOptions {
  public static final String IDENTIFIER = "stampmill";

  private TableOptions() {}

  public static Set<ConfigOption<?>> declared() {
    Set<ConfigOption<?>> options = new HashSet<>();
    ConnectorOptions.descriptions().forEach((key, text) -> options.add(option(key, text)));
    return options;
  }

  public static ConfigOption<String> option(String key, String description) {
    return ConfigOptions.key(key).stringType().noDefaultValue().withDescription(description);
  }

  public static ConnectorOptions read(
      DynamicTableFactory.Context context, Map<String, String> given) {
    try {
      return ConnectorOptions.of(given, SessionZone.of(context.getConfiguration()));
    } catch (PatternException e) {
      throw new ValidationException(e.getMessage(), e);
    }
  }
}
