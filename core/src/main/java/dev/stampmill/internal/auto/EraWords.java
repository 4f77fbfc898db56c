package dev.stampmill.internal.auto;

import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.scan.WholeWords;
import java.time.format.TextStyle;
import org.jspecify.annotations.Nullable;

/** The names of eras that change the year of a timestamp beside them. */
final class EraWords {
  /** AD and CE change nothing, and are more often words of a message. */
  static final NameTable AFTER = Lexicon.table("BC BCE B.C. B.C.E. B._C. B.E. A.H. พ.ศ.");

  static final NameTable BEFORE = Lexicon.table("公元前 西元前 紀元前 기원전 民國 民国 令和 平成 昭和 พ.ศ.");

  /** The locale's names of the eras; null in a calendar that has eras of its own. */
  final @Nullable NameTable local;

  EraWords(Vocabulary vocabulary, Lexicon words) {
    local =
        !vocabulary.chronology().getId().equals("ISO")
            ? null
            : words.isStandard() ? AFTER : vocabulary.eras(TextStyle.SHORT).table();
  }

  /** Returns the end of the era that follows a timestamp at a position, or -1. */
  int end(Cursor in, int start) {
    if (local == null) {
      return -1;
    }
    long inLocale = local.match(in.data, start, in.end);
    int after =
        Math.max(
            NameTable.value(inLocale) == 0 ? NameTable.end(inLocale) : -1,
            NameTable.end(AFTER.match(in.data, start, in.end)));
    // In small letters, bc is a program.
    boolean plain = after == start + 2 && in.data[start] == 'b';
    return after >= 0 && !plain && WholeWords.endsAt(in.data, after, in.end) ? after : -1;
  }
}
