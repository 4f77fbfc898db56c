package dev.stampmill.flink.internal.log;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.flink.internal.SessionZone;
import dev.stampmill.logs.LogConfig;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.factories.DynamicTableFactory;
import org.apache.flink.table.factories.Factory;

/** What the two halves of {@code 'format' = 'stampmill'} share: its name and its options. */
public abstract class LogFormatFactory implements Factory {
  private static final String PATTERN = "pattern";

  @Override
  public final String factoryIdentifier() {
    return "stampmill";
  }

  @Override
  public final Set<ConfigOption<?>> requiredOptions() {
    return Set.of();
  }

  @Override
  public final Set<ConfigOption<?>> optionalOptions() {
    Set<ConfigOption<?>> options = new HashSet<>();
    options.add(option(PATTERN, "The pattern, or alternatives; inferred from each file if unset."));
    Options.descriptions().forEach((key, description) -> options.add(option(key, description)));
    return options;
  }

  private static ConfigOption<String> option(String key, String description) {
    return ConfigOptions.key(key).stringType().noDefaultValue().withDescription(description);
  }

  static LogConfig configOf(DynamicTableFactory.Context context, ReadableConfig formatOptions) {
    Map<String, String> given = new HashMap<>(formatOptions.toMap());
    String pattern = given.remove(PATTERN);
    String zone = SessionZone.of(context.getConfiguration()).getId();
    try {
      Options options = Options.of(given).withDefault("zone", zone);
      return LogConfig.of(pattern == null ? List.of() : List.of(pattern), options);
    } catch (PatternException e) {
      throw new ValidationException(e.getMessage(), e);
    }
  }
}
