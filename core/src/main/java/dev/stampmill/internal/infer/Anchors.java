package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Text beside a timestamp that tells it from an earlier one of the same shape. */
record Anchors(List<String> before, String after) {
  private static final Pattern PIECE = Pattern.compile("\\p{L}+|\\d+|\\s+|.", Pattern.DOTALL);
  private static final int MOST_PIECES = 6;
  private static final int MOST_SPELLINGS = 3;
  private static final int WINDOW = 64;

  /** Returns the anchors to try: none, then constant text, then a few texts in turn. */
  static List<Anchors> around(List<Variant> variants) {
    List<Occurrence> all = variants.stream().flatMap(each -> each.occurrences().stream()).toList();
    List<List<String>> heads = all.stream().map(each -> pieces(tail(each.before()))).toList();
    List<List<String>> rests = all.stream().map(each -> pieces(head(each.after()))).toList();
    boolean partUnread = all.stream().anyMatch(each -> each.stamp().is(Stamp.Trait.PART_UNREAD));
    List<Anchors> anchors = new ArrayList<>();
    anchors.add(new Anchors(List.of(""), ""));
    for (int count = 1; count <= MOST_PIECES; count++) {
      List<String> before = distinct(heads, -count);
      if (before.size() <= MOST_SPELLINGS && !before.contains("")) {
        anchors.add(new Anchors(before, ""));
      }
      List<String> after = distinct(rests, count);
      // Text that belongs to a timestamp must not pass for a marker, and so hide that it is unread.
      if (after.size() == 1 && !after.contains("") && !partUnread) {
        anchors.add(new Anchors(List.of(""), after.get(0)));
      }
    }
    anchors.sort(Comparator.comparingInt(Anchors::cost));
    return anchors;
  }

  /** A label is what a person would write. Digits may well change in lines that were not seen. */
  private int cost() {
    String text = String.join("", before) + after;
    if (text.isEmpty()) {
      return 0;
    }
    boolean label = after.isEmpty() && Character.isLetter(text.charAt(0));
    return (label ? 0 : 1) + 2 * before.size() + (text.chars().anyMatch(Utf8::isDigit) ? 10 : 0);
  }

  private static String tail(String text) {
    return text.substring(Math.max(0, text.length() - WINDOW));
  }

  private static String head(String text) {
    return text.substring(0, Math.min(text.length(), WINDOW));
  }

  private static List<String> pieces(String text) {
    return PIECE.matcher(text).results().map(result -> result.group()).toList();
  }

  /** Returns the different texts of so many first pieces, or last ones for a negative count. */
  private static List<String> distinct(List<List<String>> rows, int count) {
    return rows.stream()
        .map(
            pieces ->
                count < 0
                    ? String.join(
                            "", pieces.subList(Math.max(0, pieces.size() + count), pieces.size()))
                        .stripLeading()
                    : String.join("", pieces.subList(0, Math.min(pieces.size(), count)))
                        .stripTrailing())
        .distinct()
        .sorted()
        .toList();
  }

  List<String> patterns(List<Variant> variants) {
    return variants.stream()
        .flatMap(variant -> before.stream().map(text -> variant.pattern(text, after)))
        .distinct()
        .toList();
  }
}
