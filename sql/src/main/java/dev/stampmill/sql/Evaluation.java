package dev.stampmill.sql;

import dev.stampmill.support.BoundedCache;
import java.time.DateTimeException;
import java.util.Collection;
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
  private final BoundedCache<Map<Integer, Object>, Evaluator> cache =
      new BoundedCache<>(CACHED_SETTINGS);

  private @Nullable Object[] lastArguments = {};
  private @Nullable Evaluator lastEvaluator;

  Evaluation(CallSite site) {
    this.site = site;
    this.function = site.function();
    this.parameters = function.parameters();
    this.constant = site.hasConstantSettings() ? site.prepare(site.constants()) : null;
  }

  /**
   * The reader of every row, to which an adapter can hand UTF-8 and a reference in epoch seconds;
   * or null, and then {@link #evaluate} is the way. A number goes in as {@link SqlNumbers#toText}.
   */
  public @Nullable TextReader reader() {
    List<SqlType> types = site.types();
    boolean referenceIsInstant =
        types.size() <= TextReader.REFERENCE_POSITION
            || types.get(TextReader.REFERENCE_POSITION) == SqlType.Scalar.INSTANT;
    return referenceIsInstant && constant instanceof TextReader reader ? reader : null;
  }

  /** The {@link #reader} of a call whose text is a string; or null. */
  public @Nullable TextReader directReader() {
    return site.types().get(0) == SqlType.Scalar.STRING ? reader() : null;
  }

  /** The printer of every row, from which an adapter can take UTF-8; or null. */
  public @Nullable TextPrinter directPrinter() {
    return constant instanceof TextPrinter printer ? printer : null;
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
    return size(settings.values()) <= LONGEST_CACHED_SETTINGS
        ? cache.get(settings, this::prepare)
        : prepare(settings);
  }

  /** Roughly the characters in a setting. */
  private static long size(@Nullable Object setting) {
    if (setting instanceof Map<?, ?> map) {
      return size(map.keySet()) + size(map.values());
    }
    long size = setting instanceof String text ? text.length() : 1;
    if (setting instanceof Collection<?> parts) {
      for (Object part : parts) {
        size += 1 + size(part);
      }
    }
    return size;
  }

  private Evaluator prepare(Map<Integer, Object> settings) {
    try {
      return site.prepare(settings);
    } catch (IllegalArgumentException | DateTimeException mistake) {
      return function.badSettings().apply(mistake);
    }
  }
}
