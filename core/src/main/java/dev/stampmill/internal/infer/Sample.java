package dev.stampmill.internal.infer;

import dev.stampmill.AutoParser;
import dev.stampmill.InferredPattern;
import dev.stampmill.Match;
import dev.stampmill.Options;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.auto.ExistenceCheck;
import dev.stampmill.internal.options.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of any number of rows: some of them, and a count and an example for each shape.
 *
 * <p>Each part keeps the least keys of a fixed order. A key that is among the least of the whole
 * input is among the least of every part of it, so no order of adding or merging changes the
 * result. The shapes make one row in a million count, if it is the one that settles the pattern.
 */
public final class Sample {
  private static final int MOST_ROWS = 256;
  private static final int MOST_SHAPES = 512;
  private static final int LONGEST_ROW = 4096;
  private static final int EXAMPLES_WITHOUT_TIMESTAMP = 5;
  private static final int FORMAT = 1;

  private record Text(long hash, String text) implements Comparable<Text> {
    static Text of(String text) {
      long hash = 0;
      for (int i = 0; i < text.length(); i++) {
        hash = (hash ^ text.charAt(i)) * 0x9E37_79B9_7F4A_7C15L;
        hash ^= hash >>> 29;
      }
      return new Text(hash * 0xBF58_476D_1CE4_E5B9L, text);
    }

    @Override
    public int compareTo(Text other) {
      return hash == other.hash ? text.compareTo(other.text) : Long.compare(hash, other.hash);
    }
  }

  private static final class ShapeCount {
    long count;
    final TreeSet<Text> examples = new TreeSet<>();
  }

  private final Options options;
  private final boolean lines;
  private final TreeMap<Text, Long> rows = new TreeMap<>();
  private final TreeMap<String, ShapeCount> shapes =
      new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(String::compareTo));
  private long total;

  // Made on first use, since engines read a sample back from its bytes just to merge it.
  private @Nullable PatternSelector selector;
  private @Nullable InferredPattern result;

  private Sample(Options options, boolean lines) {
    this.options = ExistenceCheck.options(options);
    this.lines = lines;
  }

  /** Starts on values that are each one timestamp, or on lines if {@code match} is not whole. */
  public static Sample ofValues(Options options) {
    return new Sample(options, Settings.of(options).match() != Match.WHOLE);
  }

  public static Sample ofLines(Options options) {
    return new Sample(options, true);
  }

  public long total() {
    return total;
  }

  public Options options() {
    return options;
  }

  private PatternSelector selector() {
    if (selector == null) {
      selector = new PatternSelector(options, lines);
    }
    return selector;
  }

  /** Uses what another sample on this thread has worked out, if it is of the same kind. */
  public void shareWorkWith(Sample other) {
    if (isLike(other)) {
      selector = other.selector();
    }
  }

  private boolean isLike(Sample other) {
    return lines == other.lines
        && options.asMap().equals(other.options.asMap())
        && parserNames().equals(other.parserNames());
  }

  private List<String> parserNames() {
    return options.parsers().stream().map(AutoParser::name).toList();
  }

  public void add(CharSequence text) {
    int length = Math.min(text.length(), LONGEST_ROW);
    Row row = selector().examine(text.subSequence(0, length).toString());
    if (Utf8.trimStart(row.bytes, 0, row.bytes.length, true) < row.bytes.length) {
      // Through its bytes, so that a lone surrogate is the same before and after toBytes.
      byte[] bytes = Utf8.bytes(row.text);
      Text kept = Text.of(Utf8.text(bytes, 0, bytes.length));
      total++;
      result = null;
      count(kept, 1);
      count(row.signature, 1, List.of(kept));
    }
  }

  private void count(Text text, long times) {
    if (rows.size() < MOST_ROWS || text.compareTo(rows.lastKey()) <= 0) {
      rows.merge(text, times, Long::sum);
    }
    if (rows.size() > MOST_ROWS) {
      rows.pollLastEntry();
    }
  }

  private void count(String signature, long times, List<Text> examples) {
    ShapeCount shapeCount = shapes.computeIfAbsent(signature, key -> new ShapeCount());
    shapeCount.count += times;
    shapeCount.examples.addAll(examples);
    while (shapeCount.examples.size() > (signature.isEmpty() ? EXAMPLES_WITHOUT_TIMESTAMP : 1)) {
      shapeCount.examples.pollLast();
    }
    if (shapes.size() > MOST_SHAPES) {
      shapes.pollLastEntry();
    }
  }

  public void merge(Sample other) {
    if (other.total > 0 && !isLike(other)) {
      throw new IllegalArgumentException(
          "Inferences merge only if both are of values or of lines, and have the same options");
    }
    total += other.total;
    result = null;
    other.rows.forEach(this::count);
    other.shapes.forEach(
        (key, shapeCount) -> count(key, shapeCount.count, List.copyOf(shapeCount.examples)));
  }

  public InferredPattern infer() {
    if (result == null) {
      result = selector().result(weighted(), total);
    }
    return result;
  }

  /** Shares out each shape's count among its rows. */
  private List<Row> weighted() {
    TreeMap<Text, Long> counts = new TreeMap<>(rows);
    Map<String, Long> shapeCounts = new HashMap<>();
    for (ShapeCount shape : shapes.values()) {
      long left = shape.count;
      for (Text example : shape.examples) {
        counts.putIfAbsent(example, 1L);
        // The stored signature is not used, since another release may have written it.
        long share = example.equals(shape.examples.last()) ? left : 1;
        shapeCounts.merge(selector().kept(example.text(), 0).signature, share, Long::sum);
        left -= share;
      }
    }
    List<Row> all = new ArrayList<>();
    Map<String, List<Row>> byShape = new HashMap<>();
    List<Row> others = new ArrayList<>();
    counts.forEach(
        (text, count) -> {
          Row row = selector().kept(text.text(), (double) count);
          all.add(row);
          if (shapeCounts.containsKey(row.signature)) {
            byShape.computeIfAbsent(row.signature, key -> new ArrayList<>()).add(row);
          } else {
            others.add(row);
          }
        });
    shapeCounts.forEach((key, count) -> share(count, byShape.getOrDefault(key, List.of())));
    share(total - shapeCounts.values().stream().mapToLong(Long::longValue).sum(), others);
    return all;
  }

  private static void share(long count, List<Row> among) {
    double each = (count - Row.weight(among)) / among.size();
    among.forEach(row -> row.weight += each);
  }

  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeByte(FORMAT);
      out.writeBoolean(lines);
      out.writeInt(options.asMap().size());
      for (Map.Entry<String, String> option : options.asMap().entrySet()) {
        out.writeUTF(option.getKey());
        out.writeUTF(option.getValue());
      }
      out.writeLong(total);
      out.writeInt(rows.size());
      for (Map.Entry<Text, Long> row : rows.entrySet()) {
        out.writeUTF(row.getKey().text());
        out.writeLong(row.getValue());
      }
      out.writeInt(shapes.size());
      for (Map.Entry<String, ShapeCount> shape : shapes.entrySet()) {
        out.writeUTF(shape.getKey());
        out.writeLong(shape.getValue().count);
        out.writeInt(shape.getValue().examples.size());
        for (Text example : shape.getValue().examples) {
          out.writeUTF(example.text());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static Sample fromBytes(byte[] bytes, List<AutoParser> parsers) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      if (in.readByte() != FORMAT) {
        throw new IOException("unknown format");
      }
      boolean lines = in.readBoolean();
      Map<String, String> options = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        options.put(in.readUTF(), in.readUTF());
      }
      Options stored = Options.of(options);
      for (AutoParser parser : parsers) {
        stored = stored.withParser(parser);
      }
      Sample sample = new Sample(stored, lines);
      sample.total = in.readLong();
      for (int left = in.readInt(); left > 0; left--) {
        sample.count(Text.of(in.readUTF()), in.readLong());
      }
      for (int left = in.readInt(); left > 0; left--) {
        sample.count(in.readUTF(), in.readLong(), readTexts(in));
      }
      return sample;
    } catch (IOException e) {
      throw new IllegalArgumentException("These are not the bytes of a pattern inference", e);
    }
  }

  private static List<Text> readTexts(DataInputStream in) throws IOException {
    List<Text> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(Text.of(in.readUTF()));
    }
    return texts;
  }
}
