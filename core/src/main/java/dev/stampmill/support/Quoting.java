package dev.stampmill.support;

import java.util.Locale;

/** Makes users' text safe to show in a message or on a terminal. */
public final class Quoting {
  /** The most characters of a text that a message shows. */
  public static final int SHOWN = 80;

  private Quoting() {}

  /** Returns the text in double quotes, shortened and escaped. */
  public static String quote(CharSequence text) {
    if (text.length() <= SHOWN) {
      return '"' + escape(text) + '"';
    }
    int cut = Character.isLowSurrogate(text.charAt(SHOWN)) ? SHOWN - 1 : SHOWN;
    return '"' + escape(text.subSequence(0, cut)) + "…\"";
  }

  /** Returns the text with control and invisible characters written as escapes. */
  public static String escape(CharSequence text) {
    if (isPrintableAscii(text)) {
      return text.toString();
    }
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints().forEach(character -> append(escaped, character));
    return escaped.toString();
  }

  private static boolean isPrintableAscii(CharSequence text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) < ' ' || text.charAt(index) > '~') {
        return false;
      }
    }
    return true;
  }

  private static void append(StringBuilder escaped, int character) {
    int type = Character.getType(character);
    if (character == '\n') {
      escaped.append("\\n");
    } else if (character == '\r') {
      escaped.append("\\r");
    } else if (character == '\t') {
      escaped.append("\\t");
    } else if (type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR) {
      for (char unit : Character.toChars(character)) {
        escaped.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      }
    } else {
      escaped.appendCodePoint(character);
    }
  }
}
