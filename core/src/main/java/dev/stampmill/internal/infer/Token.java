package dev.stampmill.internal.infer;

import java.util.List;
import java.util.regex.Pattern;

/** One part of a timestamp's shape. Spellings that one directive reads alike have equal tokens. */
record Token(Kind kind, String text) {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Zs}]+");

  enum Kind {
    /** Text, with one blank for each run of blanks. */
    LITERAL,
    /** A strftime conversion, without its percent sign. */
    DIRECTIVE,
    /** A number of a date whose order is open. The text is y, or Y where it has four digits. */
    NUMBER,
    /** The place of a fraction. The text is its separator; a dot stands for a comma or none too. */
    FRACTION,
    /** A count from 1970, in any unit. */
    EPOCH,
    /** What only a mnemonic reads. */
    MNEMONIC
  }

  static Token literal(String text) {
    boolean plain = text.length() == 1 && text.charAt(0) >= ' ' && text.charAt(0) < 0x80;
    return new Token(Kind.LITERAL, plain ? text : BLANKS.matcher(text).replaceAll(" "));
  }

  static Token directive(String conversion) {
    return new Token(Kind.DIRECTIVE, conversion);
  }

  static String key(List<Token> tokens) {
    StringBuilder key = new StringBuilder();
    for (Token token : tokens) {
      if (token.kind != Kind.LITERAL) {
        key.append('%').append(token.kind.name().charAt(0));
      }
      key.append(token.text);
    }
    return key.toString();
  }
}
