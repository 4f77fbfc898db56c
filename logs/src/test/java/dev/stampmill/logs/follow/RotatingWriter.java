package dev.stampmill.logs.follow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/** A server that numbers its lines, and logrotate beside it, both in steps of one system call. */
final class RotatingWriter {
  enum Rotation {
    RENAME,
    RENAME_AND_COMPRESS,
    COPY_AND_TRUNCATE,
    COPY_TRUNCATE_AND_COMPRESS
  }

  private final MemoryStore store;
  private final Random random;
  private final String name;
  private final Rotation rotation;
  private final String banner;
  private final Deque<Runnable> rotating = new ArrayDeque<>();
  private MemoryStore.File open;
  private byte[] restOfLine = new byte[0];
  private int generations;

  final List<String> written = new ArrayList<>();

  /** Lines that came between a copy and its truncation. A reader may or may not have seen them. */
  final TreeSet<String> destroyed = new TreeSet<>();

  RotatingWriter(MemoryStore store, Random random, String name, Rotation rotation, String banner) {
    this.store = store;
    this.random = random;
    this.name = name;
    this.rotation = rotation;
    this.banner = banner;
    open = store.create(name);
  }

  void step() {
    if (!rotating.isEmpty() && random.nextBoolean()) {
      rotating.poll().run();
    } else if (rotating.isEmpty() && open.bytes.length > 0 && random.nextInt(25) == 0) {
      planRotation();
    } else {
      write();
    }
  }

  void finish() {
    while (!rotating.isEmpty()) {
      rotating.poll().run();
    }
    endLine();
  }

  private void write() {
    endLine();
    StringBuilder text = new StringBuilder(open.bytes.length == 0 ? banner : "");
    for (int lines = 1 + random.nextInt(random.nextInt(8) == 0 ? 60 : 3); lines > 0; lines--) {
      int number = written.size();
      written.add(
          "%s %s %d %s"
              .formatted(
                  Instant.ofEpochSecond(1_719_000_000 + number),
                  name,
                  number,
                  "x".repeat(number % 90)));
      text.append(written.get(number)).append('\n');
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    // Half a line across a copy would be torn apart on the disk itself.
    int cut =
        rotating.isEmpty() && random.nextInt(3) == 0 ? random.nextInt(bytes.length) : bytes.length;
    store.append(open, Arrays.copyOf(bytes, cut));
    restOfLine = Arrays.copyOfRange(bytes, cut, bytes.length);
  }

  private void endLine() {
    if (restOfLine.length > 0) {
      store.append(open, restOfLine);
      restOfLine = new byte[0];
    }
  }

  private void planRotation() {
    endLine();
    boolean compresses = rotation.name().endsWith("COMPRESS");
    String suffix = compresses ? ".gz" : "";
    for (int number = generations++; number > 0; number--) {
      String older = name + "." + (number + 1) + suffix;
      String newer = name + "." + number + suffix;
      rotating.add(() -> store.rename(newer, older));
    }
    String rotated = name + ".1";
    if (rotation.name().startsWith("RENAME")) {
      rotating.add(() -> store.rename(name, rotated));
      rotating.add(() -> store.create(name));
      rotating.add(() -> open = store.files.get(name));
    } else {
      rotating.add(() -> store.create(rotated));
      rotating.add(() -> copyPart(open.bytes, rotated, false));
      rotating.add(() -> copyPart(open.bytes, rotated, true));
      rotating.add(() -> truncateAfterCopyTo(rotated));
    }
    if (compresses) {
      rotating.add(() -> store.create(rotated + suffix));
      for (int part = 1; part <= 3; part++) {
        boolean last = part == 3;
        rotating.add(
            () ->
                copyPart(MemoryStore.gzip(store.files.get(rotated).bytes), rotated + suffix, last));
      }
      rotating.add(
          () -> store.files.get(rotated + suffix).modified = store.files.get(rotated).modified);
      rotating.add(() -> store.files.remove(rotated));
    }
  }

  private void copyPart(byte[] all, String target, boolean toEnd) {
    int start = store.files.get(target).bytes.length;
    int end = toEnd ? all.length : start + random.nextInt(all.length - start + 1);
    store.append(target, Arrays.copyOfRange(all, start, end));
  }

  private void truncateAfterCopyTo(String copy) {
    int copied = store.files.get(copy).bytes.length;
    destroyed.addAll(
        new String(open.bytes, copied, open.bytes.length - copied, UTF_8).lines().toList());
    store.truncate(name);
  }
}
