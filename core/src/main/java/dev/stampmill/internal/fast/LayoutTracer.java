package dev.stampmill.internal.fast;

import dev.stampmill.Target;
import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.fast.Layout.FractionPair;
import dev.stampmill.internal.fast.Layout.Place;
import dev.stampmill.internal.fast.Layout.Word;
import dev.stampmill.internal.names.English;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a layout from a row that the general parser has read: the bytes of its fields may vary, and
 * every other byte must be the same.
 *
 * <p>The layout is only a candidate until its {@link #variations} have been checked.
 */
final class LayoutTracer {
  private static final long KNOWN =
      Field.mask(
              Field.YEAR,
              Field.YEAR_OF_CENTURY,
              Field.MONTH,
              Field.DAY,
              Field.WEEKDAY,
              Field.HOUR,
              Field.HOUR_12,
              Field.AM_PM,
              Field.MINUTE,
              Field.SECOND,
              Field.NANO,
              Field.MILLI)
          | Field.ZONE;
  private static final int ANY_PAIR = 99;
  private static final int LAST_OFFSET_HOUR = 17;

  /** Bytes that one word must hold together: digits up to a value, or else a name or a sign. */
  private static final class Span {
    final int start;
    final int length;
    final int most;
    Place place = Place.NONE;

    Span(int start, int length, int most) {
      this.start = start;
      this.length = length;
      this.most = most;
    }

    boolean isDigits() {
      return most > 0;
    }
  }

  private final byte[] row;
  private final boolean anyCentury;
  private final Fields fields;
  private final List<Span> spans = new ArrayList<>();
  private final List<Variation> variations = new ArrayList<>();
  private final Span none = new Span(0, 0, 0);
  private final BitSet digits = new BitSet();
  private final BitSet unchecked = new BitSet();
  private boolean traceable = true;

  /** Takes a row of a length that a layout may have, and its fields. */
  LayoutTracer(byte[] row, Fields fields, boolean anyCentury) {
    this.row = row;
    this.fields = fields;
    this.anyCentury = anyCentury;
  }

  /** Tells, without allocating, whether kernels can turn these fields into a value. */
  static boolean knows(Fields fields) {
    return !fields.hasAny(~KNOWN)
        && fields.has(Field.HOUR_12) == fields.has(Field.AM_PM)
        && !(fields.has(Field.HOUR) && fields.has(Field.HOUR_12))
        && !(fields.has(Field.YEAR) && fields.has(Field.YEAR_OF_CENTURY))
        && !(fields.has(Field.NANO) && fields.has(Field.MILLI));
  }

  /**
   * Returns the row's layout, or null if it has none.
   *
   * @param baseYear as in {@link Layout.Date}
   * @param fixedOffset the offset of the row, if its text has none in digits
   */
  @Nullable Layout trace(Target target, int baseYear, int fixedOffset) {
    boolean fullYear = fields.has(Field.YEAR);
    traceable &= !fullYear || length(Field.YEAR) == 4;
    Span century = fullYear && anyCentury ? digits(start(Field.YEAR), 2, 0, ANY_PAIR) : none;
    Span year =
        fullYear ? digits(start(Field.YEAR) + 2, 2, 0, ANY_PAIR) : number(Field.YEAR_OF_CENTURY);
    boolean named = fields.has(Field.MONTH) && !Utf8.isDigit(row[start(Field.MONTH)]);
    Span ending = named ? monthEnding() : none;
    Span month = named ? name(Field.MONTH, ending.length) : number(Field.MONTH);
    Span day = number(Field.DAY);
    Span weekday = name(Field.WEEKDAY, 0);
    Span hour = number(fields.has(Field.HOUR_12) ? Field.HOUR_12 : Field.HOUR);
    Span amPm = amPm();
    Span minute = number(Field.MINUTE);
    Span second = number(Field.SECOND);
    List<Span> fraction = fraction();
    List<Span> offset = offset();
    Layout.Loads words = traceable ? placeWords() : null;
    if (words == null) {
      return null;
    }
    boolean instant = target == Target.INSTANT;
    boolean timed = target != Target.LOCAL_DATE;
    FractionPair[] pairs =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    timed && i < fraction.size()
                        ? fractionPair(fraction.get(i))
                        : FractionPair.NONE)
            .toArray(FractionPair[]::new);
    return new Layout(
        row.length,
        words,
        new Layout.Date(
            century.place,
            year.place,
            fullYear ? firstYear() : baseYear,
            named ? Place.NONE : month.place,
            named ? month.place : Place.NONE,
            new Layout.Ending(ending.place, ending.length),
            day.place,
            weekday.place,
            target != Target.LOCAL_TIME),
        new Layout.Clock(
            hour.place,
            amPm.place,
            minute.place,
            second.place,
            pairs[0],
            pairs[1],
            pairs[2],
            pairs[3],
            pairs[4],
            timed),
        offset.isEmpty()
            ? Layout.Offset.NONE
            : new Layout.Offset(
                offset.get(0).place, offset.get(1).place, offset.get(2).place, instant),
        instant && offset.isEmpty() ? fixedOffset : 0);
  }

  /** Returns all that the layout lets each part of the row be. */
  List<Variation> variations() {
    return variations;
  }

  private int firstYear() {
    return anyCentury ? 0 : fields.getOr(Field.YEAR, 0) / 100 * 100;
  }

  private int start(Field field) {
    return fields.start(field);
  }

  private int length(Field field) {
    return fields.end(field) - fields.start(field);
  }

  private Span number(Field field) {
    if (!fields.has(field)) {
      return none;
    }
    // A leap second is the general parser's.
    int most = field == Field.SECOND ? 59 : (int) field.most();
    return digits(start(field), length(field), (int) field.least(), most);
  }

  private Span digits(int start, int length, int least, int most) {
    traceable &=
        length >= 1
            && length <= 2
            && Utf8.skipDigits(row, start, Math.min(start + length, row.length)) == start + length;
    digits.set(start, start + length);
    variations.add(Variation.ofNumbers(start, length, least, most));
    return add(new Span(start, length, most));
  }

  /** Returns what follows the first three letters, if the month's name is a full one. */
  private Span monthEnding() {
    int start = start(Field.MONTH);
    int length = length(Field.MONTH);
    String name = Utf8.text(row, start, start + length);
    return length > 3
            && name.length() == length
            && English.MONTHS.stream().anyMatch(name::equalsIgnoreCase)
        ? unchecked(start + 3, length - 3)
        : none;
  }

  private Span name(Field field, int endingLength) {
    if (!fields.has(field)) {
      return none;
    }
    int start = start(field);
    traceable &=
        length(field) == 3 + endingLength
            && Utf8.isAsciiLetter(row[start])
            && !Utf8.isAsciiLetter(Utf8.byteAt(row, start + length(field), row.length));
    List<String> months = endingLength == 0 ? English.SHORT_MONTHS : English.MONTHS;
    variations.add(
        Variation.ofNames(
            start, length(field), field == Field.MONTH ? months : English.SHORT_WEEKDAYS));
    return unchecked(start, 3);
  }

  private Span amPm() {
    if (!fields.has(Field.AM_PM)) {
      return none;
    }
    traceable &= length(Field.AM_PM) == 2 && (row[start(Field.AM_PM) + 1] | 0x20) == 'm';
    variations.add(Variation.ofNames(start(Field.AM_PM), 1, List.of("A", "P")));
    return unchecked(start(Field.AM_PM), 1);
  }

  /** Adds a name or a sign, which the kernel checks apart from the template. */
  private Span unchecked(int start, int length) {
    unchecked.set(start, start + length);
    return add(new Span(start, length, 0));
  }

  private Span add(Span span) {
    spans.add(span);
    return span;
  }

  private Field fractionField() {
    return fields.has(Field.MILLI) ? Field.MILLI : Field.NANO;
  }

  private List<Span> fraction() {
    Field field = fractionField();
    List<Span> pairs = new ArrayList<>();
    if (fields.has(field)) {
      int start = start(field);
      traceable &= field == Field.NANO || length(field) <= 3;
      digits.set(start, start + length(field));
      int counted = Math.min(length(field), 9);
      for (int i = 0; i < counted; i += 2) {
        pairs.add(digits(start + i, Math.min(2, counted - i), 0, ANY_PAIR));
      }
    }
    return pairs;
  }

  private FractionPair fractionPair(Span pair) {
    Field field = fractionField();
    int throughPair = pair.start + pair.length - start(field);
    return new FractionPair(
        pair.place,
        Digits.power(field == Field.MILLI ? 6 + length(field) - throughPair : 9 - throughPair));
  }

  /** Returns the sign, hours and minutes, or nothing if the row has no offset in digits. */
  private List<Span> offset() {
    if (!fields.has(Field.OFFSET)) {
      return List.of();
    }
    int sign = start(Field.OFFSET);
    int length = length(Field.OFFSET);
    if (IntStream.range(sign, sign + length).allMatch(at -> Utf8.isAsciiLetter(row[at]))) {
      return List.of();
    }
    traceable &=
        Utf8.isSign(row[sign])
            && (length == 3 || length == 5 || (length == 6 && row[sign + 3] == ':'));
    variations.add(new Variation(sign, List.of("+", "-")));
    return !traceable
        ? List.of()
        : List.of(
            unchecked(sign, 1),
            digits(sign + 1, 2, 0, LAST_OFFSET_HOUR),
            length == 3 ? none : digits(sign + length - 2, 2, 0, 59));
  }

  /** Covers the row with words that split no span, or returns null if that takes too many. */
  private Layout.@Nullable Loads placeWords() {
    Word[] words = new Word[Layout.MOST_WORDS];
    Arrays.fill(words, Word.NONE);
    int count = 0;
    for (int next = 0; next < row.length; count++) {
      if (count == words.length) {
        return null;
      }
      int at = Math.min(next, row.length - Long.BYTES);
      int end = at + Long.BYTES;
      List<Span> held =
          spans.stream()
              .filter(
                  span ->
                      !span.place.exists() && span.start >= at && span.start + span.length <= end)
              .toList();
      Word word = word(count, at, held);
      words[count] = word;
      held.forEach(
          span ->
              span.place =
                  new Place(
                      word,
                      Byte.SIZE * (span.start - at + (span.isDigits() ? span.length - 1 : 0))));
      next =
          spans.stream()
              .filter(span -> !span.place.exists())
              .mapToInt(span -> span.start)
              .reduce(end, Math::min);
    }
    return new Layout.Loads(count, words[0], words[1], words[2], words[3], words[4], words[5]);
  }

  private Word word(int index, int at, List<Span> held) {
    long template = 0;
    long checked = 0;
    long ceilings = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      if (!unchecked.get(at + i)) {
        boolean digit = digits.get(at + i);
        template |= (digit ? '0' : row[at + i] & 0xFFL) << Byte.SIZE * i;
        checked |= 0xFFL << Byte.SIZE * i;
        ceilings |= (Byte.MAX_VALUE - (digit ? 9L : 0)) << Byte.SIZE * i;
      }
    }
    long tens = 0;
    long beforeSingles = 0;
    long pairCeilings = 0;
    for (Span span : held) {
      if (span.isDigits()) {
        int shift = Byte.SIZE * (span.start - at);
        tens |= span.length == 2 ? 0xFFL << shift : 0;
        boolean followsDigit = span.length == 1 && shift > 0 && digits.get(span.start - 1);
        beforeSingles |= followsDigit ? 0xFFL << shift - Byte.SIZE : 0;
        pairCeilings |=
            (Byte.MAX_VALUE - (long) span.most) << (shift + Byte.SIZE * (span.length - 1));
      }
    }
    return new Word(index, at, template, checked, ceilings, tens, beforeSingles, pairCeilings);
  }
}
