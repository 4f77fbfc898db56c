package dev.stampmill.flink;

import dev.stampmill.flink.internal.sql.FunctionClasses;
import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.SqlFunction;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.flink.table.functions.FunctionDefinition;

/**
 * All of Stampmill's SQL functions. Load it with {@code LOAD MODULE stampmill}, or with {@code
 * tableEnvironment.loadModule("stampmill", new StampmillModule())}.
 */
public final class StampmillModule implements org.apache.flink.table.module.Module {
  private final Set<String> names =
      FunctionCatalog.all().stream().map(SqlFunction::name).collect(Collectors.toUnmodifiableSet());

  /** A module with no settings of its own. */
  public StampmillModule() {}

  @Override
  public Set<String> listFunctions() {
    return names;
  }

  @Override
  public Optional<FunctionDefinition> getFunctionDefinition(String name) {
    return Optional.of(name.toLowerCase(Locale.ROOT))
        .filter(names::contains)
        .map(FunctionClasses::instantiate);
  }
}
