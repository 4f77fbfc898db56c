package dev.stampmill.log;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The notes on many logs, each of the form {@code source: text (detail)}. Those with one text make
 * a group, so that a thousand files of one kind take one line.
 */
@SuppressWarnings("NonApiType") // The fields must be of serializable types.
final class Notes implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_GROUPS = 200;
  private static final int MOST_LISTED = 3;
  private static final int MOST_COUNTED = 10_000;
  private static final String WARNING = "warning: ";
  private static final Pattern DETAIL = Pattern.compile(" \\(fits [^()]*+\\)$");

  // Apart, so that the notes on many sound files never crowd out a warning.
  private final TreeMap<String, Group> remarks = new TreeMap<>();
  private final TreeMap<String, Group> warnings = new TreeMap<>();
  private boolean dropped;

  private static final class Group implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The whole notes of the first few sources. */
    final TreeMap<String, String> listed = new TreeMap<>();

    /** The sources' hashes: several readers of one file may send the same note. */
    final HashSet<Long> counted = new HashSet<>();

    void list(String source, String note) {
      listed.putIfAbsent(source, note);
      if (listed.size() > MOST_LISTED) {
        listed.pollLastEntry();
      }
    }

    void count(long hash) {
      if (counted.size() < MOST_COUNTED) {
        counted.add(hash);
      }
    }
  }

  /** Adds a note, which starts with its source unless that is empty or another. */
  void add(String likelySource, String note) {
    int colon = note.startsWith(likelySource + ": ") ? likelySource.length() : note.indexOf(": ");
    String source = note.substring(0, Math.max(colon, 0));
    Group group =
        groupOf(DETAIL.matcher(colon < 0 ? note : note.substring(colon + 2)).replaceFirst(""));
    group.list(source, note);
    group.count(source.chars().asLongStream().reduce(0, (hash, unit) -> hash * 1_000_003 + unit));
  }

  private Group groupOf(String text) {
    TreeMap<String, Group> groups = text.startsWith(WARNING) ? warnings : remarks;
    Group group = groups.computeIfAbsent(text, unused -> new Group());
    if (groups.size() > MOST_GROUPS) {
      groups.pollLastEntry();
      dropped = true;
    }
    return group;
  }

  void merge(Notes other) {
    for (TreeMap<String, Group> groups : List.of(other.remarks, other.warnings)) {
      groups.forEach(
          (text, theirs) -> {
            Group group = groupOf(text);
            theirs.listed.forEach(group::list);
            theirs.counted.forEach(group::count);
          });
    }
    dropped |= other.dropped;
  }

  /** Returns a line for each note of a small group and for each large group, warnings last. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(linesOf(remarks));
    lines.addAll(linesOf(warnings));
    if (dropped) {
      lines.add("The notes on further sources are left out.");
    }
    return List.copyOf(lines);
  }

  private static TreeSet<String> linesOf(TreeMap<String, Group> groups) {
    TreeSet<String> lines = new TreeSet<>();
    groups.forEach(
        (text, group) -> {
          int count = group.counted.size();
          if (count <= MOST_LISTED) {
            lines.addAll(group.listed.values());
          } else {
            String atLeast = count == MOST_COUNTED ? "at least " : "";
            lines.add(
                String.format(
                    Locale.ROOT,
                    "%s and %s%,d more: %s",
                    group.listed.firstKey(),
                    atLeast,
                    count - 1,
                    text));
          }
        });
    return lines;
  }
}
