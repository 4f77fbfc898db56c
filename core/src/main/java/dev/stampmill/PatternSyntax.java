package dev.stampmill;

import java.io.Serializable;

/**
 * A pattern language of your own, such as Go's layouts or Oracle's masks. It is translated once, so
 * it parses and prints by the same rules, and at the same speed, as the built-in ones.
 */
@FunctionalInterface
public interface PatternSyntax extends Serializable {
  /**
   * Returns one alternative of a pattern, rewritten as strftime, mnemonics or Java letters.
   *
   * @throws PatternException if the pattern is not valid in this syntax
   */
  String translate(String pattern);
}
