package dev.stampmill;

import dev.stampmill.internal.infer.Sample;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the pattern of a column's values or of a log's lines.
 *
 * <pre>{@code
 * PatternInference inference = PatternInference.ofValues(Options.NONE);
 * inference.add("03/04/2021");
 * inference.add("25/04/2021");
 * inference.result().pattern(); // %d/%m/%Y
 * }</pre>
 *
 * <p>Its memory is bounded however many rows it is given, and the result depends neither on their
 * order nor on how they are shared among inferences that are merged. It belongs to one thread.
 */
public final class PatternInference implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private transient Sample sample;

  /** The parsers given in Java, which the sample's bytes leave out. Null in a stream of 0.1.0. */
  private final AutoParser @Nullable [] parsers;

  private PatternInference(Sample sample) {
    this.sample = sample;
    parsers = sample.options().parsers().toArray(AutoParser[]::new);
  }

  /** Starts on values that are each one timestamp, or on lines if {@code match} is not whole. */
  public static PatternInference ofValues(Options options) {
    return new PatternInference(Sample.ofValues(options));
  }

  /**
   * Starts on lines that hold a timestamp. The pattern is for the option {@code match} if that is
   * set, and otherwise for {@code match=anywhere}.
   */
  public static PatternInference ofLines(Options options) {
    return new PatternInference(Sample.ofLines(options));
  }

  /** Adds a row, of which the first 4,096 characters count. A blank one is ignored. */
  public void add(CharSequence text) {
    sample.add(text);
  }

  /**
   * Adds the rows of another inference, which is left as it is.
   *
   * @throws IllegalArgumentException if that has rows, and other options or another kind of row
   */
  public void merge(PatternInference other) {
    sample.merge(other.sample);
  }

  /**
   * Lets this inference use what another on the same thread has worked out, which makes {@link
   * #result} quick when it is asked often. It changes no result, and does nothing if the other has
   * other options or another kind of row.
   */
  public void shareWorkWith(PatternInference other) {
    sample.shareWorkWith(other.sample);
  }

  /** Returns those of the options that bear on inference. */
  public Options options() {
    return sample.options();
  }

  /** Returns how many rows were added that are not blank. */
  public long rows() {
    return sample.total();
  }

  /** Returns the pattern of the rows so far. */
  public InferredPattern result() {
    return sample.infer();
  }

  /**
   * Returns the state, in a form that later releases can read too. It leaves out the parsers given
   * to {@link Options#withParser}, which Java serialization keeps.
   */
  public byte[] toBytes() {
    return sample.toBytes();
  }

  /** Goes on from the state that {@link #toBytes} returned. */
  public static PatternInference fromBytes(byte[] state) {
    return new PatternInference(Sample.fromBytes(state, List.of()));
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(sample.toBytes());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    sample =
        Sample.fromBytes((byte[]) in.readObject(), parsers == null ? List.of() : List.of(parsers));
  }
}
