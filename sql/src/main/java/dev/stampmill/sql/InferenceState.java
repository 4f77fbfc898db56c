package dev.stampmill.sql;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.sql.Parameter.Kind;
import dev.stampmill.sql.SqlType.Field;
import dev.stampmill.sql.SqlType.RowOf;
import dev.stampmill.sql.SqlType.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The aggregate {@code infer_pattern}: its declaration, and the state of one group. Its evaluator
 * turns a row's arguments into one object, which the engine then adds to the group's state.
 */
public final class InferenceState {
  /** The declaration. */
  public static final SqlFunction FUNCTION =
      SqlFunction.named("infer_pattern")
          .value("text", Kind.READABLE)
          .options()
          .returns(
              RowOf.of(
                  new Field("best_pattern", Scalar.STRING),
                  new Field("matched_rows", Scalar.BIGINT),
                  new Field("total_rows", Scalar.BIGINT),
                  new Field("ambiguity", Scalar.STRING)))
          .doc(
              "An aggregate that finds the pattern of a column. Gives a row: best_pattern,"
                  + " matched_rows, total_rows and ambiguity.")
          .example("infer_pattern('31/12/2021')", "{%d/%m/%Y, 1, 1, NULL}")
          .evaluatedBy(call -> values -> new Input(values.text(0), call.options()));

  private record Input(String text, Options options) {}

  // Null until the first row, which brings the options.
  private @Nullable PatternInference sample;

  /** Restores what {@link #toBytes} wrote. */
  public static InferenceState fromBytes(byte[] bytes) {
    InferenceState state = new InferenceState();
    state.sample = bytes.length == 0 ? null : PatternInference.fromBytes(bytes);
    return state;
  }

  /** Adds what the evaluator gave for a row. NULL text is not counted. */
  public void add(@Nullable Object evaluated) {
    if (evaluated instanceof Input input) {
      if (sample == null) {
        sample = PatternInference.ofValues(input.options());
      }
      sample.add(input.text());
    }
  }

  /** Adds the rows of another part of the group, which stays as it is. */
  public void merge(InferenceState other) {
    if (other.sample == null) {
      return;
    }
    if (sample == null) {
      sample = PatternInference.fromBytes(other.sample.toBytes());
    } else {
      sample.merge(other.sample);
    }
  }

  /** The state, for a shuffle or a checkpoint. */
  public byte[] toBytes() {
    return sample == null ? new byte[0] : sample.toBytes();
  }

  /** The result row. */
  public @Nullable Object[] result() {
    if (sample == null) {
      return new @Nullable Object[] {null, 0L, 0L, null};
    }
    InferredPattern result = sample.result();
    return new @Nullable Object[] {
      result.pattern(), result.matchedRows(), result.totalRows(), result.ambiguity()
    };
  }
}
