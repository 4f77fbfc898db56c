package dev.stampmill.sql;

import dev.stampmill.sql.Parameter.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a SQL function, from which both engines register it.
 *
 * <pre>{@code
 * SqlFunction.named("dt_start_of")
 *     .value("value", Kind.DATE_TIME)
 *     .setting("unit", Unit::parse)
 *     .options()
 *     .returns(site -> site.type("value"))
 *     .doc("The first moment of the value's day, week, month, quarter or year.")
 *     .example("dt_start_of(DATE '2021-03-04', 'month')", "2021-03-01")
 *     .evaluatedBy(call -> {
 *       Unit unit = call.setting("unit", Unit.class);
 *       return values -> startOf(values.dateTime(0), unit);
 *     });
 * }</pre>
 *
 * @param resultType the type of a call's result
 * @param preparation builds the evaluator for one set of settings: at planning and once a task
 *     where they are constants, else once for each set that a bounded cache does not hold
 * @param badSettings gives the evaluator for rows whose settings, from columns, are refused
 */
public record SqlFunction(
    String name,
    List<Parameter> parameters,
    Function<CallSite, SqlType> resultType,
    String doc,
    Example example,
    Function<Call, Evaluator> preparation,
    Function<RuntimeException, Evaluator> badSettings) {

  /** A call that is valid SQL on both engines, and its result as text in a UTC session. */
  public record Example(String call, String result) {}

  /** Starts a declaration. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** How many arguments a call needs. */
  public int requiredArguments() {
    return (int) parameters.stream().filter(parameter -> !parameter.optional()).count();
  }

  /** The call's form, such as {@code strftime(value, pattern [, options])}. */
  public String signature() {
    StringBuilder text = new StringBuilder(name).append('(');
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      text.append(parameter.optional() ? " [" : "").append(i > 0 ? ", " : "");
      text.append(parameter.name());
    }
    return text + "]".repeat(parameters.size() - requiredArguments()) + ")";
  }

  /** Refuses a call with too few or too many arguments. */
  public void checkArgumentCount(int count) {
    if (count < requiredArguments() || count > parameters.size()) {
      throw new IllegalArgumentException(
          signature() + " cannot take " + count + (count == 1 ? " argument" : " arguments"));
    }
  }

  /**
   * Gives back an argument's type, or refuses it.
   *
   * @param type null for an engine's type that has no counterpart here
   * @param typeName the engine's name for it
   */
  public SqlType checkArgumentType(int position, @Nullable SqlType type, String typeName) {
    Parameter parameter = parameters.get(position);
    if (type == null || !parameter.kind().types().contains(type)) {
      throw new IllegalArgumentException(
          "%s needs %s as %s, not %s"
              .formatted(signature(), parameter.kind().description(), parameter.name(), typeName));
    }
    return type;
  }

  /** The type that an untyped NULL is given as this argument. */
  public SqlType typeOfNull(int position) {
    return parameters.get(position).kind().types().get(0);
  }

  /** The position of the named parameter, or -1. */
  int positionOf(String parameterName) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(parameterName)) {
        return i;
      }
    }
    return -1;
  }

  /** Collects a declaration. Parameters are added in the order of the SQL call. */
  public static final class Builder {
    private final String name;
    private final List<Parameter> parameters = new ArrayList<>();
    private @Nullable Function<CallSite, SqlType> resultType;
    private @Nullable String doc;
    private @Nullable Example example;
    private Function<RuntimeException, Evaluator> badSettings =
        mistake ->
            values -> {
              throw mistake;
            };

    private Builder(String name) {
      this.name = name;
    }

    /** Adds a value. Where it is NULL, so is the result. */
    public Builder value(String parameterName, Kind kind) {
      return add(new Parameter(parameterName, kind, false, null));
    }

    /** Adds a value that may be left out or NULL. */
    public Builder optionalValue(String parameterName, Kind kind) {
      return add(new Parameter(parameterName, kind, true, null));
    }

    /**
     * Adds a string setting. The reader refuses one with an {@code IllegalArgumentException} or a
     * {@code DateTimeException}; for a constant, that fails the query at planning.
     */
    public Builder setting(String parameterName, Function<String, ?> reader) {
      return add(
          new Parameter(parameterName, Kind.TEXT, false, text -> reader.apply((String) text)));
    }

    /** Adds the setting {@code pattern}, a string or an array. */
    Builder pattern() {
      return add(
          new Parameter(SqlSettings.PATTERN, Kind.PATTERN, false, SqlSettings::alternatives));
    }

    /** Adds the optional setting {@code options}, a string or a map. */
    public Builder options() {
      return add(new Parameter(SqlSettings.OPTIONS, Kind.OPTIONS, true, SqlSettings::options));
    }

    /** Sets a fixed result type. */
    public Builder returns(SqlType type) {
      resultType = site -> type;
      return this;
    }

    /** Sets a result type that follows the arguments' types, or their constants. */
    public Builder returns(Function<CallSite, SqlType> type) {
      resultType = type;
      return this;
    }

    /** Sets the sentence that {@code DESCRIBE FUNCTION} shows. */
    public Builder doc(String sentence) {
      doc = sentence;
      return this;
    }

    /** Sets the example, which tests run on both engines. */
    public Builder example(String call, String result) {
      example = new Example(call, result);
      return this;
    }

    /** Sets what rows with refused settings give. By default they fail the query. */
    Builder onBadSettings(Function<RuntimeException, Evaluator> evaluator) {
      badSettings = evaluator;
      return this;
    }

    /** Ends the declaration. The preparation may refuse settings, as their readers may. */
    public SqlFunction evaluatedBy(Function<Call, Evaluator> preparation) {
      return new SqlFunction(
          name,
          List.copyOf(parameters),
          Objects.requireNonNull(resultType, "result type"),
          Objects.requireNonNull(doc, "doc"),
          Objects.requireNonNull(example, "example"),
          preparation,
          badSettings);
    }

    private Builder add(Parameter parameter) {
      parameters.add(parameter);
      return this;
    }
  }
}
