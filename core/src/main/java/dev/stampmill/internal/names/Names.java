package dev.stampmill.internal.names;

import dev.stampmill.internal.Folding;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * The names of one field's values.
 *
 * @param first the value of the first name
 * @param printed the names in the style that is printed
 * @param table every spelling that is read, without its closing dot
 * @param standard whether these are the built-in English names
 */
public record Names(int first, List<String> printed, NameTable table, boolean standard) {
  /** Takes the names that are printed, then further forms in tiers of falling priority. */
  static Names of(
      int first,
      List<String> printed,
      List<List<List<String>>> tiers,
      Locale locale,
      boolean standard) {
    NameTable.Builder table = new NameTable.Builder();
    add(table, first, printed, locale);
    for (List<List<String>> tier : tiers) {
      table.endTier();
      tier.forEach(form -> add(table, first, form, locale));
    }
    return new Names(first, printed, table.build(), standard);
  }

  private static void add(NameTable.Builder table, int first, List<String> names, Locale locale) {
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
      table.add(bare, first + i);
      table.add(Folding.STANDARD.fold(bare), first + i);
      // Some systems write an accent as a character of its own.
      table.add(Normalizer.normalize(bare, Normalizer.Form.NFD), first + i);
      // Upper case may change a name's length, as with ß.
      table.add(bare.toUpperCase(locale), first + i);
      table.add(bare.toLowerCase(locale), first + i);
    }
  }

  /** Returns the same names, printed in another letter case. */
  public Names printedAs(UnaryOperator<String> letterCase) {
    return new Names(first, printed.stream().map(letterCase).toList(), table, standard);
  }
}
