package dev.stampmill.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something in a row that has the shape of a timestamp.
 *
 * @param start the index of its first byte
 * @param family what it shares with those whose dates are written alike
 * @param styles how a token is spelled here where that is not the usual way, by the token's index
 * @param fraction the fraction with its separator, or ""
 * @param digits the digits before the fraction of an epoch time, or ""
 */
record Stamp(
    int start,
    int end,
    String family,
    List<Token> tokens,
    Map<Integer, String> styles,
    String fraction,
    String digits,
    Orders orders,
    Value value,
    Set<Trait> traits) {
  /**
   * The sets of {@link DateOrder}s for a date whose order is open. Both are -1 for any other.
   *
   * @param inRange those in which the day and the month are each within their range
   * @param valid those in which the date exists
   */
  record Orders(int inRange, int valid) {
    static final Orders PLAIN = new Orders(-1, -1);
  }

  /** Roughly when it is: good for telling which timestamps move together, and for no more. */
  record Value(long day, int secondOfDay, int precision) {
    static final int DATE = 0;
    static final int MINUTE = 1;
    static final int SECOND = 2;
  }

  enum Trait {
    VALID,
    DATED,
    ZONED,
    /** Its zone's name has no meaning, or several. */
    UNKNOWN_ZONE,
    /** An offset, an era, a time or the like lies beside it, which no directive reads. */
    PART_UNREAD,
    /** It could as well be an id, a count or a version. */
    MAY_BE_NUMBER,
    EPOCH,
    /** Its ten digits are also a date and an hour. */
    ALSO_DATE_AND_HOUR
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  boolean hasOpenOrder() {
    return orders.inRange() >= 0;
  }

  /** Returns the same with text around it. */
  Stamp between(String before, String after) {
    List<Token> all = new ArrayList<>(tokens);
    all.add(0, Token.literal(before));
    all.add(Token.literal(after));
    Map<Integer, String> moved = new HashMap<>();
    styles.forEach((index, style) -> moved.put(index + 1, style));
    return new Stamp(start, end, family, all, moved, fraction, digits, orders, value, traits);
  }

  /** Returns the same with two directives in each other's place. */
  Stamp exchanging(Token one, Token other) {
    List<Token> all =
        tokens.stream()
            .map(token -> token.equals(one) ? other : token.equals(other) ? one : token)
            .toList();
    return new Stamp(start, end, family, all, styles, fraction, digits, orders, value, traits);
  }

  Stamp asDateAndHour() {
    List<Token> parts = Stream.of("Y", "m", "d", "H").map(Token::directive).toList();
    List<Token> all =
        tokens.stream()
            .flatMap(token -> token.kind() == Token.Kind.EPOCH ? parts.stream() : Stream.of(token))
            .toList();
    return new Stamp(start, end, family, all, styles, fraction, digits, orders, value, traits);
  }

  /** Returns what is equal for two stamps that say the same about their pattern. */
  String signature(boolean withFraction) {
    StringBuilder signature = new StringBuilder(Token.key(tokens));
    signature.append('|').append(orders.inRange()).append(orders.valid()).append(digits.length());
    for (Trait trait : Trait.values()) {
      signature.append(is(trait) ? '+' : '-');
    }
    return withFraction ? signature + Fractions.signature(fraction) : signature.toString();
  }
}
