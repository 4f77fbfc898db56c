package dev.stampmill.sql;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.support.BoundedCache;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One call in a query, as planning sees it and as it travels to the tasks: text only, compiled
 * again where it arrives.
 *
 * @param types the type of each argument given
 * @param constants by position, the settings that are constants, as the query spells them
 * @param sessionZone the id of the zone that applies where the options name none
 */
public record CallSite(
    String name, List<SqlType> types, Map<Integer, Object> constants, String sessionZone)
    implements Serializable {

  private static final int MILLISECOND_DIGITS = 3;
  private static final BoundedCache<String, AtomicBoolean> WARNED = new BoundedCache<>(256);

  /** The digits of a second that timestamps have unless there is a reason for others. */
  public static final int DEFAULT_PRECISION = 6;

  /**
   * Checks a call's constant settings, which it refuses with an {@code IllegalArgumentException} or
   * a {@code DateTimeException}.
   *
   * @param constants by position, the settings known at planning, with null for a NULL
   */
  public static CallSite plan(
      String name,
      List<? extends SqlType> types,
      Map<Integer, ? extends @Nullable Object> constants,
      ZoneId sessionZone) {
    List<Parameter> parameters = FunctionCatalog.named(name).parameters();
    Map<Integer, Object> known = new TreeMap<>();
    constants.forEach(
        (position, value) -> {
          Parameter parameter = parameters.get(position);
          UnaryOperator<Object> reader = parameter.settingReader();
          if (reader != null && value != null) {
            Object unused = reader.apply(value);
            known.put(position, value);
          } else if (reader != null && parameter.optional()) {
            known.put(position, "");
          }
        });
    CallSite site =
        new CallSite(
            name, List.copyOf(types), Collections.unmodifiableMap(known), sessionZone.getId());
    if (site.hasConstantSettings()) {
      Evaluator unused = site.prepare(known);
    }
    return site;
  }

  /**
   * Warns of a constant pattern that prints, but most likely not what was meant. Planners visit a
   * call many times, so each warning is given once while it is among the last few hundred.
   */
  public void warnOfMistake(Consumer<String> log) {
    if (resultType() == SqlType.Scalar.STRING
        && hasConstantSettings()
        && prepare(constants) instanceof TextPrinter printer) {
      printer
          .mistake()
          .map(
              mistake ->
                  name
                      + " prints its pattern as written, though it looks like a mistake. "
                      + mistake)
          .filter(
              warning ->
                  WARNED.get(warning, first -> new AtomicBoolean()).compareAndSet(false, true))
          .ifPresent(log);
    }
  }

  /** The function called. */
  public SqlFunction function() {
    return FunctionCatalog.named(name);
  }

  /** The type of the named argument. */
  public SqlType type(String parameterName) {
    return types.get(function().positionOf(parameterName));
  }

  /** The named setting as the query spells it, if it is a constant. */
  public Optional<Object> constant(String parameterName) {
    return Optional.ofNullable(constants.get(function().positionOf(parameterName)));
  }

  /** The type of the result. */
  public SqlType resultType() {
    return function().resultType().apply(this);
  }

  /** For each argument, whether it is a constant setting, which rows need not bring. */
  public boolean[] constantPositions() {
    boolean[] positions = new boolean[types.size()];
    constants.keySet().forEach(position -> positions[position] = true);
    return positions;
  }

  /** Whether one evaluator serves every row. */
  boolean hasConstantSettings() {
    List<Parameter> parameters = function().parameters();
    for (int i = 0; i < types.size(); i++) {
      if (parameters.get(i).isSetting() && !constants.containsKey(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * For an engine whose types have a precision: the digits of a second that the constant options or
   * pattern call for, if they do.
   */
  public OptionalInt precision() {
    Options options = constant(SqlSettings.OPTIONS).map(SqlSettings::options).orElse(Options.NONE);
    Integer chosen = options.get("precision").map(Integer::valueOf).orElse(null);
    if (chosen != null) {
      return OptionalInt.of(chosen);
    }
    Optional<Object> pattern = constant(SqlSettings.PATTERN);
    if (function().positionOf(SqlSettings.PATTERN) < 0) {
      return OptionalInt.empty();
    }
    try {
      boolean coarse =
          pattern.isPresent()
              && SqlSettings.fractionDigits(pattern.get(), options) <= MILLISECOND_DIGITS;
      return OptionalInt.of(coarse ? MILLISECOND_DIGITS : DEFAULT_PRECISION);
    } catch (PatternException needsTheRowsOptions) {
      return OptionalInt.of(DEFAULT_PRECISION);
    }
  }

  /**
   * Returns one call that gives {@code COALESCE(this, next)} where both have the same rows: that
   * with the patterns of both as alternatives. Empty unless both are the same {@code try_} function
   * with the same constant options, and read whole texts.
   */
  public Optional<CallSite> orElse(CallSite next) {
    if (!name.startsWith("try_") || !hasConstantSettings() || !next.hasConstantSettings()) {
      return Optional.empty();
    }
    int position = function().positionOf(SqlSettings.PATTERN);
    Object mine = constant(SqlSettings.PATTERN).orElseThrow();
    Object theirs = next.constant(SqlSettings.PATTERN).orElse(mine);
    Options options = constant(SqlSettings.OPTIONS).map(SqlSettings::options).orElse(Options.NONE);
    if (!withConstant(position, theirs).equals(next)
        || !options.get("match").orElse("whole").equals("whole")) {
      return Optional.empty();
    }
    List<String> both = new ArrayList<>(SqlSettings.texts(mine));
    both.addAll(SqlSettings.texts(theirs));
    CallSite merged = withConstant(position, List.copyOf(both));
    try {
      Evaluator unused = merged.prepare(merged.constants);
      return Optional.of(merged);
    } catch (PatternException tooManyAlternatives) {
      return Optional.empty();
    }
  }

  private CallSite withConstant(int position, Object value) {
    Map<Integer, Object> changed = new TreeMap<>(constants);
    changed.put(position, value);
    return new CallSite(name, types, Collections.unmodifiableMap(changed), sessionZone);
  }

  /** Starts evaluating rows, on one thread. */
  public Evaluation newEvaluation() {
    return new Evaluation(this);
  }

  /** Builds the evaluator for these settings, by position; an optional one may be missing. */
  Evaluator prepare(Map<Integer, Object> settings) {
    SqlFunction function = function();
    Map<String, Object> parsed = new HashMap<>();
    settings.forEach(
        (position, value) -> {
          Parameter parameter = function.parameters().get(position);
          UnaryOperator<Object> reader = parameter.settingReader();
          parsed.put(parameter.name(), reader == null ? value : reader.apply(value));
        });
    Options options = (Options) parsed.getOrDefault(SqlSettings.OPTIONS, Options.NONE);
    return function.preparation().apply(new Call(this, parsed, withSessionZone(options)));
  }

  Options withSessionZone(Options options) {
    return options.withDefault("zone", sessionZone);
  }
}
