package dev.stampmill.sql;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.sql.Parameter.Kind;
import dev.stampmill.sql.SqlType.Field;
import dev.stampmill.sql.SqlType.RowOf;
import dev.stampmill.sql.SqlType.Scalar;
import dev.stampmill.support.BoundedCache;
import dev.stampmill.support.Quoting;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
          .evaluatedBy(
              call -> {
                Options options = PatternInference.ofValues(call.options()).options();
                String key = options.toString();
                return values -> new Input(values.text(0), options, key);
              });

  /** The first byte of a state of 0.1.0, which is one inference. */
  private static final int SINGLE_FORMAT = 1;

  private static final int FORMAT = 2;

  /** Past so many different options in a group, only its rows are counted. */
  private static final int MOST_OPTIONS = 64;

  private record Input(String text, Options options, String key) {}

  /** What the groups on one thread share, so that a result after every row is quick. */
  public static final class Workspace {
    private final BoundedCache<String, PatternInference> byOptions =
        new BoundedCache<>(MOST_OPTIONS);

    /** Starts with nothing worked out. */
    public Workspace() {}
  }

  /** Options may come from a column, and each row is read under its own. */
  private final Map<String, PatternInference> byOptions = new TreeMap<>();

  private long uncomparedRows;
  private @Nullable Workspace workspace;

  /** Starts a group with no rows. */
  public InferenceState() {}

  /** Restores what {@link #toBytes} wrote, in this release or an earlier one. */
  public static InferenceState fromBytes(byte[] bytes) {
    InferenceState state = new InferenceState();
    if (bytes.length > 0 && bytes[0] == SINGLE_FORMAT) {
      state.add(PatternInference.fromBytes(bytes));
    } else if (bytes.length > 0) {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      if (in.get() != FORMAT) {
        throw new IllegalArgumentException("A later release wrote this state of infer_pattern");
      }
      state.uncomparedRows = in.getLong();
      while (in.hasRemaining()) {
        byte[] part = new byte[in.getInt()];
        in.get(part);
        state.add(PatternInference.fromBytes(part));
      }
    }
    return state;
  }

  /** The state, for a shuffle or a checkpoint. */
  public byte[] toBytes() {
    List<byte[]> parts = byOptions.values().stream().map(PatternInference::toBytes).toList();
    int length = parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum();
    ByteBuffer out = ByteBuffer.allocate(1 + Long.BYTES + length);
    out.put((byte) FORMAT).putLong(uncomparedRows);
    parts.forEach(part -> out.putInt(part.length).put(part));
    return out.array();
  }

  /** Makes the calls that follow use the calling thread's workspace, and returns this state. */
  public InferenceState in(Workspace shared) {
    workspace = shared;
    return this;
  }

  /** Adds what the evaluator gave for a row. NULL and blank text is not counted. */
  public void add(@Nullable Object evaluated) {
    if (evaluated instanceof Input input) {
      PatternInference known = byOptions.get(input.key());
      PatternInference part = known == null ? PatternInference.ofValues(input.options()) : known;
      shared(input.key(), part).add(input.text());
      if (known == null && part.rows() > 0) {
        add(part);
      }
    }
  }

  private void add(PatternInference part) {
    PatternInference known = byOptions.putIfAbsent(part.options().toString(), part);
    if (known != null) {
      known.merge(part);
    }
    if (uncomparedRows > 0 || byOptions.size() > MOST_OPTIONS) {
      giveUpComparing();
    }
  }

  private void giveUpComparing() {
    uncomparedRows += byOptions.values().stream().mapToLong(PatternInference::rows).sum();
    byOptions.clear();
  }

  private PatternInference shared(String key, PatternInference part) {
    if (workspace != null) {
      part.shareWorkWith(
          workspace.byOptions.get(key, unused -> PatternInference.ofValues(part.options())));
    }
    return part;
  }

  /** Adds the rows of another part of the group, which stays as it is. */
  public void merge(InferenceState other) {
    other.byOptions.values().forEach(part -> add(PatternInference.fromBytes(part.toBytes())));
    uncomparedRows += other.uncomparedRows;
    if (uncomparedRows > 0) {
      giveUpComparing();
    }
  }

  /** The result row. It has a pattern only if the rows under each of the options agree on it. */
  public @Nullable Object[] result() {
    if (uncomparedRows > 0) {
      String reason =
          "the rows have more than " + MOST_OPTIONS + " different options; group by them";
      return new @Nullable Object[] {null, 0L, uncomparedRows, reason};
    }
    long matched = 0;
    long total = 0;
    String ambiguity = null;
    Set<String> patterns = new TreeSet<>();
    for (Map.Entry<String, PatternInference> part : byOptions.entrySet()) {
      InferredPattern result = shared(part.getKey(), part.getValue()).result();
      matched += result.matchedRows();
      total += result.totalRows();
      ambiguity = ambiguity == null ? result.ambiguity() : ambiguity;
      if (result.pattern() != null) {
        patterns.add(result.pattern());
      }
    }
    if (patterns.size() > 1) {
      ambiguity =
          "the rows have different options, under which they fit "
              + patterns.stream().map(Quoting::quote).collect(Collectors.joining(" and "))
              + "; group by the options";
    }
    String pattern = ambiguity == null && !patterns.isEmpty() ? patterns.iterator().next() : null;
    return new @Nullable Object[] {pattern, matched, total, ambiguity};
  }
}
