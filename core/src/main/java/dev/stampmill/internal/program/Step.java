package dev.stampmill.internal.program;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.names.Names;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One part of a program. */
public sealed interface Step {
  /** A step that reads a field. */
  sealed interface Directive extends Step {
    /** Returns the pattern text that messages name. */
    String directive();
  }

  /** Text that is printed and read exactly. It holds no blanks. */
  record Literal(String text) implements Step {}

  /** Prints its text, and reads any run of blanks. */
  record Blank(String text) implements Step {}

  /** Passes over up to so many characters of one kind. It stands only where nothing is printed. */
  record Skip(Kind kind, int most) implements Step {
    /** What is passed over, in ASCII. */
    public enum Kind {
      DIGITS,
      LETTERS,
      PUNCTUATION,
      /** Punctuation, and any blanks around it. */
      SEPARATORS
    }
  }

  /**
   * A whole number.
   *
   * @param fewestDigits how short it may be when it touches no other number
   * @param zero the digit zero that is printed, and read beside ASCII's
   */
  record Numeric(String directive, Field field, int width, Pad pad, int fewestDigits, char zero)
      implements Directive {
    /**
     * Returns a number in ASCII digits. A year needs its full width unless it is printed without.
     */
    public static Numeric of(String directive, Field field, int width, Pad pad) {
      long years =
          Field.mask(Field.YEAR, Field.YEAR_OF_CENTURY, Field.YEAR_OF_MILLENNIUM)
              | Field.WEEK_YEARS;
      boolean full = (field.bit() & years) != 0 && pad != Pad.NONE;
      return new Numeric(
          directive, field, width, pad, full ? Math.min(width, field.digits()) : 1, '0');
    }

    public Numeric withZero(char digit) {
      return new Numeric(directive, field, width, pad, fewestDigits, digit);
    }

    public int mostDigits() {
      return Math.max(width, field.digits());
    }
  }

  /** The name of a field's value. */
  record Name(String directive, Field field, Names names) implements Directive {}

  /**
   * A fraction of a second.
   *
   * @param digits how many are printed; 0 for the 0, 3, 6 or 9 that the value needs
   * @param pad what the zeros at the end are printed as
   * @param dotted whether it brings its own dot, and so may be absent
   * @param vanishingMark 0, or the dot or comma of a fraction that prints nothing where it is zero
   */
  record Fraction(String directive, int digits, Pad pad, boolean dotted, char vanishingMark)
      implements Directive {
    public Fraction(String directive, int digits, Pad pad, boolean dotted) {
      this(directive, digits, pad, dotted, '\0');
    }
  }

  /**
   * A count from 1970.
   *
   * @param scale how many of its digits are a fraction of a second, or {@link #BY_LENGTH}
   * @param separator the text before the fraction
   * @param fraction the fraction that follows whole seconds, and shares their sign when read
   */
  record Epoch(
      String directive,
      int scale,
      int width,
      Pad pad,
      String separator,
      @Nullable Fraction fraction)
      implements Directive {
    /** The number of digits decides the unit. */
    public static final int BY_LENGTH = -1;
  }

  /** A count from an epoch, with its own sign, fraction and exponent. */
  record Count(String directive, EpochCount count) implements Directive {}

  /** A spreadsheet's count of days, in the date system of 1900 or else 1904. */
  record Serial(String directive, boolean from1900) implements Directive {
    /** Returns the epoch day that a serial counts from, past Excel's February 29 of 1900. */
    public long dayZero() {
      return from1900 ? Days.of(1899, 12, 30) : Days.of(1904, 1, 1);
    }
  }

  /**
   * An offset from UTC. Any spelling is read.
   *
   * @param prefix what is printed before the sign
   * @param fewestParts how many of hours, minutes and seconds are always printed
   * @param mostParts how many are printed where they are not zero
   * @param zero what is printed for UTC, or null for digits
   * @param width the width with the sign, or 0 for two digits a part
   */
  record Offset(
      String directive,
      String prefix,
      boolean colons,
      int fewestParts,
      int mostParts,
      @Nullable String zero,
      int width,
      Pad pad)
      implements Directive {
    public static Offset of(
        String directive, boolean colons, int fewestParts, int mostParts, @Nullable String zero) {
      return new Offset(directive, "", colons, fewestParts, mostParts, zero, 0, Pad.ZERO);
    }
  }

  /** Prints {@code Z}, and reads the names of UTC alone. */
  record Utc(String directive) implements Directive {}

  /** A zone's name. An abbreviation, an id or an offset is read in any style. */
  record Zone(String directive, Style style, UnaryOperator<String> letterCase)
      implements Directive {
    /** What is printed. */
    public enum Style {
      ABBREVIATION,
      ID,
      LONG,
      GENERIC,
      LONG_GENERIC
    }
  }

  /** Passes a mail header's comment. It stands only in a branch that is not printed. */
  record Comment() implements Step {}

  /** Prints one list of steps, and reads the first of several that fits. */
  record Choice(List<Step> printed, List<List<Step>> read) implements Step {
    public static Choice optional(List<Step> steps) {
      return new Choice(steps, List.of(steps, List.of()));
    }

    public boolean isOptional() {
      return read.stream().anyMatch(List::isEmpty);
    }
  }

  /** Steps whose text is filled on the left up to a width in characters. */
  record Padded(int width, Pad pad, List<Step> steps) implements Step {}
}
