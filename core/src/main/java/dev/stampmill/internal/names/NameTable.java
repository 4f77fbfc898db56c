package dev.stampmill.internal.names;

import dev.stampmill.internal.Utf8;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A trie of names that is matched against UTF-8 in any letter case. Immutable. */
public final class NameTable {
  /** What {@link #match} gives where no name starts. */
  public static final long NONE = -1;

  /** The value of a name that stands for more than one thing. */
  public static final int AMBIGUOUS = -2;

  private static final int NOT_A_NAME = -1;
  private static final int DENSE_NODES = 512;

  /** Edges, keyed by parent and character, in an open-addressed hash table. 0 is a free slot. */
  private final long[] edges;

  private final int[] children;
  private final int[] values;

  /** The same edges for ASCII letters, 32 to a node, where a child is a single load away. */
  private final char[] byLetter;

  /** Collects names in tiers: a name of an earlier tier hides the same name in later ones. */
  public static final class Builder {
    private final Map<String, Integer> names = new HashMap<>();
    private final Set<String> settled = new HashSet<>();

    public void add(String name, int value) {
      int[] folded = name.codePoints().map(NameTable::fold).toArray();
      String key = new String(folded, 0, folded.length).strip();
      if (!key.isEmpty() && !settled.contains(key)) {
        names.merge(key, value, (one, other) -> one.equals(other) ? one : AMBIGUOUS);
      }
    }

    public void endTier() {
      settled.addAll(names.keySet());
    }

    public NameTable build() {
      return new NameTable(names);
    }
  }

  private NameTable(Map<String, Integer> names) {
    int characters = names.keySet().stream().mapToInt(String::length).sum() + 1;
    edges = new long[Integer.highestOneBit(characters) * 4];
    children = new int[edges.length];
    values = new int[characters];
    Arrays.fill(values, NOT_A_NAME);
    int nodes = 1;
    for (Map.Entry<String, Integer> name : names.entrySet()) {
      int node = 0;
      for (int character : name.getKey().codePoints().toArray()) {
        long edge = edge(node, character);
        int slot = slot(edge);
        if (edges[slot] == 0) {
          edges[slot] = edge;
          children[slot] = nodes++;
        }
        node = children[slot];
      }
      values[node] = name.getValue();
    }
    byLetter = new char[nodes <= DENSE_NODES ? nodes * 32 : 0];
    for (int i = 0; i < byLetter.length; i++) {
      byLetter[i] = (char) children[slot(edge(i / 32, 0x60 + i % 32))];
    }
  }

  private static long edge(int node, int character) {
    return (long) (node + 1) << 21 | character;
  }

  private int slot(long edge) {
    int slot = (int) (edge * 0x9E37_79B9_7F4A_7C15L >>> 40) & (edges.length - 1);
    while (edges[slot] != edge && edges[slot] != 0) {
      slot = (slot + 1) & (edges.length - 1);
    }
    return slot;
  }

  private static int fold(int character) {
    if (Utf8.isAsciiLetter(character)) {
      return character | 0x20;
    }
    return Utf8.isBlank(character) ? ' ' : Character.toLowerCase(Character.toUpperCase(character));
  }

  /**
   * Returns the longest name at a position, for {@link #value} and {@link #end}, or {@link #NONE}.
   */
  public long match(byte[] data, int start, int end) {
    long longest = NONE;
    int node = 0;
    int at = start;
    while (at < end) {
      int unit = data[at];
      if (byLetter.length > 0 && Utf8.isAsciiLetter(unit)) {
        node = byLetter[node * 32 + (unit & 31)];
      } else {
        node = children[slot(edge(node, fold(Utf8.characterAt(data, at, end))))];
      }
      if (node == 0) {
        break;
      }
      at += data[at] >= 0 ? 1 : Utf8.width(data, at, end);
      if (values[node] != NOT_A_NAME) {
        longest = (long) values[node] << 32 | at;
      }
    }
    return longest;
  }

  /** Returns a bit for each ASCII letter that starts a name. A letter's code shifts to its bit. */
  public int firstLetters() {
    int letters = 0;
    for (int letter = 'a'; letter <= 'z'; letter++) {
      letters |= children[slot(edge(0, letter))] == 0 ? 0 : 1 << letter;
    }
    return letters;
  }

  public static int value(long match) {
    return (int) (match >> 32);
  }

  /** Returns the position after the name, or -1 for {@link #NONE}. */
  public static int end(long match) {
    return (int) match;
  }
}
