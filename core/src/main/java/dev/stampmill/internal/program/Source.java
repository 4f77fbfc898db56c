package dev.stampmill.internal.program;

import java.util.List;

/**
 * What a program was compiled from, for messages and explanations.
 *
 * @param syntax its name in the option {@code syntax}
 * @param pattern the text, after any translation by the user's own syntax
 */
public record Source(String syntax, String pattern, List<Token> tokens) {
  /** A piece of the pattern that is not plain text, with the steps that it stands for. */
  public record Token(int start, int end, List<Step> steps) {}

  public String textOf(Token token) {
    return pattern.substring(token.start(), token.end());
  }

  /** Returns the pattern with other text between two indexes. */
  public String replace(int start, int end, String text) {
    return pattern.substring(0, start) + text + pattern.substring(end);
  }
}
