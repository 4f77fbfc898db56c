package dev.stampmill.internal.fast;

/**
 * Where the parts of a timestamp lie in rows of one length, and what every other byte is. It is
 * made of records because the JIT compiler treats their fields as constants.
 *
 * @param words up to six loads of eight bytes, which overlap so that no pair of digits is split
 * @param fixedOffset the seconds by which the text is ahead of its value, where the layout fixes
 *     that
 */
public record Layout(
    int length, Loads words, Date date, Clock clock, Offset offset, long fixedOffset) {
  static final int MOST_WORDS = 6;
  public static final int LONGEST = MOST_WORDS * Long.BYTES;

  /** The top bit of each byte. */
  static final long TOPS = 0x8080_8080_8080_8080L;

  /** Tells whether one to six words can cover so many bytes. */
  public static boolean mayHaveLength(int length) {
    return length >= Long.BYTES && length <= LONGEST;
  }

  /** Returns where the weekday's name starts, or -1 if there is none. */
  public int weekdayPosition() {
    Place name = date.weekdayName();
    return name.exists() ? name.word().at() + name.shift() / Byte.SIZE : -1;
  }

  /**
   * One load. XOR with the template leaves each digit's value, and zero for a right literal.
   *
   * @param checked the bytes that are digits or literals, not names or signs
   * @param ceilings added to the bytes, it sets the top bit of one that is too large
   * @param tens the digits that are the first of a pair
   * @param beforeSingles the digits just before a number of one digit
   * @param pairCeilings the same as ceilings, for the values of pairs
   */
  record Word(
      int index,
      int at,
      long template,
      long checked,
      long ceilings,
      long tens,
      long beforeSingles,
      long pairCeilings) {
    static final Word NONE = new Word(-1, 0, 0, 0, 0, 0, 0, 0);

    boolean exists() {
      return index >= 0;
    }
  }

  /** The words that cover a row. Those that are not needed do not exist. */
  record Loads(
      int count, Word first, Word second, Word third, Word fourth, Word fifth, Word sixth) {}

  /** A byte of one of the words: the last digit of a pair, or the start of a name or sign. */
  record Place(Word word, int shift) {
    static final Place NONE = new Place(Word.NONE, 0);

    boolean exists() {
      return word.exists();
    }

    /** Returns the largest value that the digits here may have. */
    int most() {
      return Byte.MAX_VALUE - (int) (word.pairCeilings() >>> shift & 0xFF);
    }
  }

  /**
   * The date.
   *
   * @param baseYear the year where the text has none, or the first that two digits stand for
   * @param inValue whether the date is part of the target's value, or is only checked
   */
  record Date(
      Place century,
      Place year,
      int baseYear,
      Place month,
      Place monthName,
      Ending monthEnding,
      Place day,
      Place weekdayName,
      boolean inValue) {}

  /** The letters of a full name after its first three. */
  record Ending(Place place, int length) {}

  /** A pair of the fraction's digits, and the nanoseconds that one of it is worth. */
  record FractionPair(Place place, int nanos) {
    static final FractionPair NONE = new FractionPair(Place.NONE, 0);
  }

  /**
   * The time of day, with up to five pairs of a fraction's digits.
   *
   * @param amPm the A or P before an M
   * @param inValue whether the time is part of the target's value, or is only checked
   */
  record Clock(
      Place hour,
      Place amPm,
      Place minute,
      Place second,
      FractionPair firstPair,
      FractionPair secondPair,
      FractionPair thirdPair,
      FractionPair fourthPair,
      FractionPair fifthPair,
      boolean inValue) {}

  /** An offset in digits. */
  record Offset(Place sign, Place hours, Place minutes, boolean inValue) {
    static final Offset NONE = new Offset(Place.NONE, Place.NONE, Place.NONE, false);
  }
}
