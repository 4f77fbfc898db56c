package dev.stampmill.flink.internal.sql;

import dev.stampmill.flink.StampmillModule;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.factories.FactoryUtil;
import org.apache.flink.table.factories.ModuleFactory;

/** Answers {@code LOAD MODULE stampmill}. */
public final class StampmillModuleFactory implements ModuleFactory {
  @Override
  public String factoryIdentifier() {
    return "stampmill";
  }

  @Override
  public Set<ConfigOption<?>> requiredOptions() {
    return Set.of();
  }

  @Override
  public Set<ConfigOption<?>> optionalOptions() {
    return Set.of();
  }

  @Override
  public StampmillModule createModule(Context context) {
    FactoryUtil.createModuleFactoryHelper(this, context).validate();
    return new StampmillModule();
  }
}
