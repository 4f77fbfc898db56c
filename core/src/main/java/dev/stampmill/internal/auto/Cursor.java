package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;

/** A place in the row that the readers of one tokenizer share. */
final class Cursor {
  /** Whether the timestamp is all of the text, so that no message can follow it. */
  final boolean whole;

  byte[] data = new byte[0];
  int at;
  int end;
  Fields fields = new Fields();

  Cursor(boolean whole) {
    this.whole = whole;
  }

  void start(byte[] row, int from, int to, Fields found) {
    // A store of a reference costs a barrier, and these seldom change.
    if (data != row || fields != found) {
      data = row;
      fields = found;
    }
    at = from;
    end = to;
  }

  /** Returns the byte at the cursor, or 0 at the end. */
  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return Utf8.byteAt(data, at + ahead, end);
  }

  int character(int ahead) {
    return Utf8.characterAt(data, at + ahead, end);
  }

  /** Returns the length of the run of digits at the cursor. */
  int digits() {
    return digits(0);
  }

  int digits(int ahead) {
    return Utf8.skipDigits(data, at + ahead, end) - at - ahead;
  }

  /** Tells whether a number of one or two digits lies so many bytes ahead. */
  boolean isShortNumber(int ahead) {
    return Utf8.isDigit(peek(ahead))
        && !(Utf8.isDigit(peek(ahead + 1)) && Utf8.isDigit(peek(ahead + 2)));
  }

  /** Tells whether the separator and then a digit lie so many bytes ahead. */
  boolean isPart(int ahead, int separator) {
    return peek(ahead) == separator && Utf8.isDigit(peek(ahead + 1));
  }

  /** Tells whether the next four digits are a year in which logs are written. */
  boolean isModernYear(int ahead) {
    long century = Utf8.number(data, at + ahead, at + ahead + 2);
    return century >= 19 && century <= 21;
  }

  boolean endsWord(int position) {
    int next = Utf8.characterAt(data, position, end);
    return !Utf8.isWordLetter(next) && !Utf8.isDigit(next) && next != '_';
  }

  /** Tells whether a digit comes just before a position. */
  boolean followsDigit(int position) {
    return position > fields.textStart() && Utf8.isDigit(data[position - 1]);
  }

  /** Passes a text if it is at the cursor. */
  boolean take(byte[] text) {
    boolean found = Utf8.startsWith(data, at, end, text);
    at += found ? text.length : 0;
    return found;
  }

  boolean take(int wanted) {
    boolean found = at < end && data[at] == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes one character if it is among the given ones. */
  boolean takeAny(String characters) {
    boolean found = at < end && characters.indexOf(character(0)) >= 0;
    at += found ? Utf8.width(data, at, end) : 0;
    return found;
  }

  boolean skipBlanks() {
    int before = at;
    at = Utf8.skipBlanks(data, at, end);
    return at > before;
  }

  /** Reads so many digits as a field. */
  void number(Field field, int length) {
    fields.set(field, Utf8.number(data, at, at + length), at, at + length);
    at += length;
  }

  /** Records what should have been at the cursor, and returns false. */
  boolean expected(ErrorCode code, String what) {
    fields.failure().expected(code, at, end, null, what);
    return false;
  }
}
