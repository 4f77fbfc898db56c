package dev.stampmill.internal.sql;

import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Evaluates one call for row after row, on one thread. */
public final class Evaluation {
  static final int CACHED_SETTINGS = 1024;
  private static final int LONGEST_CACHED_SETTINGS = 4096;

  private final CallSite site;
  private final SqlFunction function;
  private final List<Parameter> parameters;
  private final @Nullable Evaluator constant;
  private final Map<Map<Integer, Object>, Evaluator> cache = new LinkedHashMap<>(16, 0.75f, true);

  private @Nullable Object[] lastArguments = {};
  private @Nullable Evaluator lastEvaluator;

  Evaluation(CallSite site) {
    this.site = site;
    this.function = site.function();
    this.parameters = function.parameters();
    this.constant = site.hasConstantSettings() ? site.prepare(site.constants()) : null;
  }

  /**
   * Gives one row's result. The arguments are Java values, as {@link SqlType} names them, in an
   * array that is not changed afterwards. Those that are the site's constants are not looked at.
   */
  public @Nullable Object evaluate(@Nullable Object... arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] == null
          && !parameters.get(i).optional()
          && !site.constants().containsKey(i)) {
        return null;
      }
    }
    return (constant != null ? constant : evaluatorFor(arguments)).evaluate(new Values(arguments));
  }

  int cachedSettings() {
    return cache.size();
  }

  private Evaluator evaluatorFor(@Nullable Object[] arguments) {
    if (lastEvaluator == null || !hasLastSettings(arguments)) {
      lastEvaluator = lookUp(arguments);
      lastArguments = arguments;
    }
    return lastEvaluator;
  }

  private boolean hasLastSettings(@Nullable Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (parameters.get(i).isSetting() && !Objects.equals(arguments[i], lastArguments[i])) {
        return false;
      }
    }
    return true;
  }

  private Evaluator lookUp(@Nullable Object[] arguments) {
    Map<Integer, Object> settings = new TreeMap<>(site.constants());
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument != null && parameters.get(i).isSetting()) {
        settings.putIfAbsent(i, argument);
      }
    }
    Evaluator evaluator = cache.get(settings);
    if (evaluator == null) {
      evaluator = prepare(settings);
      if (settings.toString().length() <= LONGEST_CACHED_SETTINGS) {
        cache.put(settings, evaluator);
      }
      if (cache.size() > CACHED_SETTINGS) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return evaluator;
  }

  private Evaluator prepare(Map<Integer, Object> settings) {
    try {
      return site.prepare(settings);
    } catch (IllegalArgumentException | DateTimeException mistake) {
      return function.badSettings().apply(mistake);
    }
  }
}
