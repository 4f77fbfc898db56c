package dev.stampmill.internal.auto;

import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A way to read the numbers of a date that does not start with a four-digit year. */
public enum NumberOrder {
  DMY(1, 0, 1, 2),
  MDY(2, 1, 0, 2),
  YMD(4, 2, 1, 0);

  public static final List<NumberOrder> ALL = List.of(values());

  private final int bit;
  final int day;
  final int month;
  final int year;

  NumberOrder(int bit, int day, int month, int year) {
    this.bit = bit;
    this.day = day;
    this.month = month;
    this.year = year;
  }

  /** Returns the order that {@code date_order} names, if it is set. */
  public static @Nullable NumberOrder of(Settings settings) {
    String name = settings.text(OptionKey.DATE_ORDER);
    return name == null ? null : valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns the order's bit in a set of orders. */
  public int bit() {
    return bit;
  }

  public boolean isIn(int orders) {
    return (orders & bit) != 0;
  }

  /** Returns {@link Field#DAY}, {@link Field#MONTH} or {@link Field#YEAR} for a place from 0. */
  public Field fieldAt(int place) {
    return place == day ? Field.DAY : place == month ? Field.MONTH : Field.YEAR;
  }

  /** Returns the option's value. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
