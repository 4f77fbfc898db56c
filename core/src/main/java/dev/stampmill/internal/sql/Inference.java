package dev.stampmill.internal.sql;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.internal.infer.Sample;
import dev.stampmill.internal.sql.Parameter.Kind;
import dev.stampmill.internal.sql.SqlType.Field;
import dev.stampmill.internal.sql.SqlType.RowOf;
import dev.stampmill.internal.sql.SqlType.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The aggregate {@code infer_pattern}: its declaration, and the state of one group. Its evaluator
 * turns a row's arguments into one object, which the engine then adds to the group's state.
 */
public final class Inference {
  /** The declaration. */
  public static final SqlFunction FUNCTION =
      SqlFunction.named("infer_pattern")
          .value("text", Kind.TEXT)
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
  private @Nullable Sample sample;

  /** Restores what {@link #toBytes} wrote. */
  public static Inference fromBytes(byte[] bytes) {
    Inference state = new Inference();
    state.sample = bytes.length == 0 ? null : Sample.fromBytes(bytes);
    return state;
  }

  /** Adds what the evaluator gave for a row. NULL text is not counted. */
  public void add(@Nullable Object evaluated) {
    if (evaluated instanceof Input input) {
      if (sample == null) {
        sample = Sample.ofValues(input.options());
      }
      sample.add(input.text());
    }
  }

  /** Adds the rows of another part of the group, which stays as it is. */
  public void merge(Inference other) {
    if (other.sample == null) {
      return;
    }
    if (sample == null) {
      sample = Sample.fromBytes(other.sample.toBytes());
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
    InferredPattern result = sample.infer();
    return new @Nullable Object[] {
      result.pattern(), result.matchedRows(), result.totalRows(), result.ambiguity()
    };
  }
}
