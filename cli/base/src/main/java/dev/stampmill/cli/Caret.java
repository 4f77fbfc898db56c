package dev.stampmill.cli;

import dev.stampmill.support.Quoting;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/** Shows a value with a caret under one of its characters. */
final class Caret {
  /** How many characters are shown on each side of the position. */
  private static final int CONTEXT = 60;

  private static final Set<UnicodeScript> WIDE_SCRIPTS =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  private Caret() {}

  /** Two indented lines. The position counts characters from 1, and may lie just past the end. */
  static String under(String text, int position) {
    int[] characters = text.codePoints().toArray();
    int at = Math.max(0, Math.min(position - 1, characters.length));
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(characters.length, at + CONTEXT);
    String before = (from > 0 ? "..." : "") + shown(characters, from, at);
    String after = shown(characters, at, to) + (to < characters.length ? "..." : "");
    int column = before.codePoints().map(Caret::columns).sum();
    return "  " + before + after + System.lineSeparator() + "  " + " ".repeat(column) + "^";
  }

  private static String shown(int[] characters, int from, int to) {
    return Quoting.escape(new String(characters, from, to - from));
  }

  /** The columns that a terminal gives a character. */
  private static int columns(int character) {
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean halfWidthForm = character >= 0xFF61 && character <= 0xFFDC;
    boolean wide =
        WIDE_SCRIPTS.contains(UnicodeScript.of(character))
            || (character >= 0x3000 && character <= 0x30FF) // CJK punctuation and kana
            || (character >= 0xFF01 && character <= 0xFF60) // full-width forms
            || (character >= 0x1F300 && character <= 0x1FAFF); // emoji
    return wide && !halfWidthForm ? 2 : 1;
  }
}
