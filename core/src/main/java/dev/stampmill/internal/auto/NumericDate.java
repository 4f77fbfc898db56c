package dev.stampmill.internal.auto;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Resolver;
import dev.stampmill.internal.scan.Fields;
import org.jspecify.annotations.Nullable;

/** The two or three numbers of a date whose order the text does not show. */
public final class NumericDate {
  private final Cursor in;
  private final Settings settings;
  private final int[] starts = new int[3];
  private final int[] lengths = new int[3];
  private final int[] values = new int[3];
  private int count;

  private final Fields trial = new Fields();
  private final Outcome outcome = new Outcome();
  private @Nullable Resolver resolver;

  NumericDate(Cursor in, Settings settings) {
    this.in = in;
    this.settings = settings;
  }

  void clear() {
    count = 0;
  }

  /** Takes so many digits at the cursor as the next number. */
  void add(int length) {
    starts[count] = in.at;
    lengths[count] = length;
    values[count++] = (int) Utf8.number(in.data, in.at, in.at + length);
    in.at += length;
  }

  /** Returns how many numbers there are: 0 if the date's order is plain. */
  public int count() {
    return count;
  }

  public int start(int place) {
    return starts[place];
  }

  public int end(int place) {
    return starts[place] + lengths[place];
  }

  boolean hasFullYear() {
    return count == 3 && lengths[2] == 4;
  }

  /** Returns the order that stands for the given one: with no year, ymd is mdy. */
  public NumberOrder narrow(NumberOrder order) {
    return count == 2 && order == NumberOrder.YMD ? NumberOrder.MDY : order;
  }

  /** Tells whether the widths of the numbers allow an order. */
  boolean fits(NumberOrder order) {
    return count == 2
        ? order != NumberOrder.YMD
        : lengths[order.year] >= 2 && lengths[order.day] <= 2;
  }

  /** Returns the orders in which the month and the day are each within their range. */
  public int inRange() {
    int orders = 0;
    for (int i = 0; i < NumberOrder.ALL.size(); i++) {
      NumberOrder order = NumberOrder.ALL.get(i);
      if (fits(order) && holds(Field.MONTH, order.month) && holds(Field.DAY, order.day)) {
        orders |= order.bit();
      }
    }
    return orders;
  }

  private boolean holds(Field field, int place) {
    return values[place] >= field.least() && values[place] <= field.most();
  }

  /** Returns those of the orders that give a real date, on the text's weekday if it has one. */
  public int valid(int orders) {
    int valid = 0;
    for (int i = 0; i < NumberOrder.ALL.size(); i++) {
      NumberOrder order = NumberOrder.ALL.get(i);
      if (order.isIn(orders)) {
        trial.clear();
        fill(order, trial);
        if (in.fields.has(Field.WEEKDAY)) {
          trial.set(Field.WEEKDAY, in.fields.get(Field.WEEKDAY), 0, 0);
        }
        valid |= resolver().resolve(in.data, trial) ? order.bit() : 0;
      }
    }
    return valid;
  }

  private Resolver resolver() {
    if (resolver == null) {
      resolver = ExistenceCheck.resolver(settings, outcome);
    }
    return resolver;
  }

  /** Tells whether all of the orders give one date, as they do for 05/05/2021. */
  boolean agree(int orders) {
    NumberOrder first = first(orders);
    for (int i = 0; i < NumberOrder.ALL.size(); i++) {
      NumberOrder other = NumberOrder.ALL.get(i);
      if (other.isIn(orders)
          && (values[other.day] != values[first.day]
              || values[other.month] != values[first.month])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first order of a set, or for an empty one the first that the widths allow. */
  public NumberOrder first(int orders) {
    if (orders == 0) {
      return fits(NumberOrder.DMY) ? NumberOrder.DMY : NumberOrder.YMD;
    }
    return NumberOrder.ALL.get(Integer.numberOfTrailingZeros(orders));
  }

  /** Sets the date's fields as one order reads them. */
  public void fill(NumberOrder order, Fields fields) {
    set(fields, Field.DAY, order.day);
    set(fields, Field.MONTH, order.month);
    if (count == 3) {
      set(fields, lengths[order.year] == 4 ? Field.YEAR : Field.YEAR_OF_CENTURY, order.year);
    }
  }

  private void set(Fields fields, Field field, int place) {
    fields.set(field, values[place], starts[place], end(place));
  }
}
