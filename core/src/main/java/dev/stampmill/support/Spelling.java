package dev.stampmill.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 64;

  private Spelling() {}

  /** Returns the candidate that is the fewest edits from the word, ignoring case. */
  public static String nearest(String word, Collection<String> candidates) {
    String start = word.substring(0, Math.min(word.length(), LONGEST_WORD));
    String typed = start.toLowerCase(Locale.ROOT);
    return candidates.stream()
        .sorted()
        .min(Comparator.comparingInt(each -> distance(typed, each.toLowerCase(Locale.ROOT))))
        .orElseThrow();
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
