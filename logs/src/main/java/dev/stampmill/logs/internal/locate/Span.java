package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimeParser;
import dev.stampmill.logs.internal.lines.Bytes;
import java.util.Arrays;

/** Some UTF-8 bytes, where they lie. One is reused for every record. */
public final class Span {
  private byte[] bytes = {};
  private int start;
  private int end;

  public void set(byte[] array, int from, int to) {
    // A store of a reference costs a barrier, and most records share their array with the last.
    if (bytes != array) {
      bytes = array;
    }
    start = from;
    end = to;
  }

  public void set(Span other) {
    set(other.bytes, other.start, other.end);
  }

  public void set(Bytes all) {
    set(all.array(), 0, all.length());
  }

  public static Span of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Span span = new Span();
    span.set(bytes, 0, bytes.length);
    return span;
  }

  public void clear() {
    end = start;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return end == start;
  }

  public boolean hasBytes(byte[] other) {
    return length() == other.length
        && (isEmpty() || Arrays.equals(bytes, start, end, other, 0, other.length));
  }

  public void appendTo(Bytes target) {
    target.append(bytes, start, end);
  }

  /** Has a parser read the bytes. */
  public boolean isReadBy(DateTimeParser parser) {
    return parser.parse(bytes, start, end - start);
  }

  @Override
  public String toString() {
    return new String(bytes, start, end - start, UTF_8);
  }
}
