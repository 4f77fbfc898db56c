package dev.stampmill.logs;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader has got to in a log, and what it remembers of the rows before: the last event's
 * time, and the header in force. It is immutable.
 */
public final class LogPosition implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String VERSION = "1";

  /** The start of a log. */
  public static final LogPosition START = ofOffset(0);

  private final long offset;
  private final String memory;

  LogPosition(long offset, String memory) {
    this.offset = offset;
    this.memory = memory;
  }

  /**
   * Returns the position at a {@link LogReader#offset()}. A reader that needs to know the rows
   * before it reads them again.
   */
  public static LogPosition ofOffset(long offset) {
    return new LogPosition(offset, "");
  }

  /**
   * Returns the position that {@link #encode()} wrote.
   *
   * @throws IllegalArgumentException for any other text
   */
  public static LogPosition decode(String text) {
    String[] parts = text.split(":", 3);
    if (parts.length != 3 || !parts[0].equals(VERSION)) {
      throw new IllegalArgumentException("Not a log position that this release can read: " + text);
    }
    return new LogPosition(Long.parseLong(parts[1]), parts[2]);
  }

  /** Returns one line of ASCII that later releases can read too. */
  public String encode() {
    return VERSION + ":" + offset + ":" + memory;
  }

  /** Returns the offset, as {@link LogReader#offset()} counts it. */
  public long offset() {
    return offset;
  }

  /** Returns what the reader remembered, or an empty text if that is not known. */
  String memory() {
    return memory;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LogPosition that && offset == that.offset && memory.equals(that.memory);
  }

  @Override
  public int hashCode() {
    return Objects.hash(offset, memory);
  }

  @Override
  public String toString() {
    return encode();
  }
}
