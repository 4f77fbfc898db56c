package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.logs.internal.lines.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that are wanted of a record, and their values. The first of a name counts. */
public final class WantedFields {
  /** What {@link #indexOf} gives for a field that is not wanted. */
  static final int UNWANTED = -1;

  private static final int MOST_LISTED = 1000;

  private final byte[][] names;
  private final Span[] values;
  private final Bytes[] decoded;
  private final boolean[] found;
  private int missing;

  /** Not null if all fields are wanted. Then there is one value, that of the name given last. */
  private final @Nullable Map<String, String> listed;

  private String lastName = "";

  WantedFields(List<String> wanted) {
    this(wanted, null);
  }

  private WantedFields(List<String> wanted, @Nullable Map<String, String> listed) {
    this.listed = listed;
    names = wanted.stream().map(name -> name.getBytes(UTF_8)).toArray(byte[][]::new);
    values = wanted.stream().map(name -> new Span()).toArray(Span[]::new);
    decoded = wanted.stream().map(name -> new Bytes()).toArray(Bytes[]::new);
    found = new boolean[names.length];
  }

  /** Returns a selection that puts all fields into a map, which is for samples: it is slow. */
  public static WantedFields ofAll(Map<String, String> fields) {
    return new WantedFields(List.of(""), fields);
  }

  void clear() {
    missing = names.length;
    for (int i = 0; i < names.length; i++) {
      found[i] = false;
      values[i].clear();
    }
  }

  int indexOf(byte[] name) {
    return indexOf(name, 0, name.length);
  }

  int indexOf(byte[] text, int from, int to) {
    if (listed != null) {
      lastName = new String(text, from, to - from, UTF_8);
      return 0;
    }
    for (int i = 0; i < names.length; i++) {
      if (names[i].length == to - from
          && !found[i]
          && Arrays.equals(names[i], 0, to - from, text, from, to)) {
        return i;
      }
    }
    return UNWANTED;
  }

  /** Returns whether a wanted field's name starts with a path and a dot. */
  boolean wantsBelow(byte[] path, int length) {
    for (byte[] name : names) {
      if (name.length > length
          && name[length] == '.'
          && Arrays.equals(name, 0, length, path, 0, length)) {
        return true;
      }
    }
    return listed != null;
  }

  /** Takes a field's value, if the field is wanted. Returns whether nothing more is wanted. */
  boolean put(int index, byte[] text, int from, int to) {
    if (index == UNWANTED) {
      return false;
    }
    values[index].set(text, from, to);
    if (listed != null) {
      listed.putIfAbsent(lastName, values[index].toString());
      return listed.size() >= MOST_LISTED;
    }
    found[index] = true;
    return --missing == 0;
  }

  /** Like {@link #put}, for a value in which a backslash starts an escape as in JSON. */
  boolean putEscaped(int index, byte[] text, int from, int to) {
    if (index == UNWANTED || !Escapes.occurIn(text, from, to)) {
      return put(index, text, from, to);
    }
    Bytes plain = decoded[index];
    plain.cutTo(0);
    Escapes.decode(text, from, to, plain);
    return put(index, plain.array(), 0, plain.length());
  }

  boolean has(int index) {
    return found[index];
  }

  /** Returns a value, which has no bytes if the record lacks the field. */
  Span value(int index) {
    return values[index];
  }
}
