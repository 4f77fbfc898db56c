package dev.stampmill.cli.normalize.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The part files under the folder of the events or of the dead letters, partitions included. */
final class PartFiles {
  /** The names that {@link #move} and Flink's sink give; nothing else is ever removed. */
  private static final Pattern PART =
      Pattern.compile("\\.?part-([0-9a-f-]{36}-)?\\d+\\.(jsonl|parquet)(\\.inprogress\\..*)?");

  private static final Pattern PARTITION = Pattern.compile("dt=[-+\\d]+|hour=\\d\\d");

  private PartFiles() {}

  /** All that lies in a folder and its partitions, whether it is a part or not. */
  static List<Path> entriesIn(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Path entry : Folders.list(folder)) {
      entries.addAll(isPartition(entry) ? entriesIn(entry) : List.of(entry));
    }
    return entries;
  }

  static boolean isPart(Path file) {
    return PART.matcher(Folders.name(file)).matches() && Files.isRegularFile(file);
  }

  /** Whether a name starts with a dot, as that of an unfinished part does. */
  static boolean isHidden(Path file) {
    return Folders.name(file).startsWith(".");
  }

  private static boolean isPartition(Path entry) {
    return PARTITION.matcher(Folders.name(entry)).matches()
        && Files.isDirectory(entry, NOFOLLOW_LINKS);
  }

  /** Removes the parts whose names start with a prefix, and the partitions that this empties. */
  static void remove(Path folder, String prefix) throws IOException {
    for (Path entry : Folders.list(folder)) {
      if (isPartition(entry)) {
        remove(entry, prefix);
        if (Folders.list(entry).isEmpty()) {
          Files.delete(entry);
        }
      } else if (isPart(entry) && Folders.name(entry).startsWith(prefix)) {
        Files.delete(entry);
      }
    }
  }

  /** Moves finished parts that have rows, and numbers them in each folder. Returns their count. */
  static int move(Path from, Path to, String suffix) throws IOException {
    Files.createDirectories(to);
    int moved = 0;
    List<Path> parts = new ArrayList<>();
    for (Path entry : Folders.list(from)) {
      if (isPartition(entry)) {
        moved += move(entry, to.resolve(Folders.name(entry)), suffix);
      } else if (!isHidden(entry) && Files.size(entry) > 0) {
        parts.add(entry);
      }
    }
    // A writer counts its parts with no padding, so the shorter name is the earlier one.
    parts.sort((a, b) -> Folders.name(a).length() - Folders.name(b).length());
    // With numbers of one length, a shell lists the parts in their order.
    int digits = Integer.toString(parts.size() - 1).length();
    for (int index = 0; index < parts.size(); index++) {
      String number = Integer.toString(index);
      String name = "part-" + "0".repeat(digits - number.length()) + number + suffix;
      Files.move(parts.get(index), to.resolve(name));
    }
    return moved + parts.size();
  }
}
