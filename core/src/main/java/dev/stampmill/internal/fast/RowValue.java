package dev.stampmill.internal.fast;

import static dev.stampmill.internal.fast.VectorKernel.ROWS;

import dev.stampmill.internal.fast.Layout.Place;
import dev.stampmill.internal.fast.Layout.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * How a {@link VectorKernel} gets one small number out of a row's word. Shifted right, masked and
 * multiplied by the weights, the word has the number in the top byte of its low 32 bits.
 *
 * @param from where the rows' words start in {@link Workspace#words}
 */
record RowValue(int from, int shift, long mask, int weights) {
  /** The most values that a layout has. */
  static final int MOST = 15;

  /** Stands for the place of a value that the layout lacks. */
  static final int ABSENT = -1;

  private static final int ONE_BYTE = 1 << 24;
  private static final int TENS_AND_UNITS = 10 << 24 | 1 << 16;

  /** The values of one layout. Each method adds one, and returns its place in the workspace. */
  static final class Table {
    private final List<RowValue> values = new ArrayList<>();

    /** Adds the one or two digits that end at a place. */
    int addDigits(Place place) {
      Word word = place.word();
      int shift = place.shift();
      boolean pair = shift > 0 && (word.tens() >>> (shift - Byte.SIZE) & 1) != 0;
      return pair
          ? add(place, new RowValue(word.index() * ROWS, shift - Byte.SIZE, 0x0F0F, TENS_AND_UNITS))
          : add(place, new RowValue(word.index() * ROWS, shift, 0x0F, ONE_BYTE));
    }

    int addCharacter(Place place) {
      return add(place, new RowValue(place.word().index() * ROWS, place.shift(), 0xFF, ONE_BYTE));
    }

    /** Adds the number of a name, which gathering has put into the given words. */
    int addName(Place place, int from) {
      return add(place, new RowValue(from, 0, 0xFF, ONE_BYTE));
    }

    private int add(Place place, RowValue value) {
      if (!place.exists()) {
        return ABSENT;
      }
      values.add(value);
      return (values.size() - 1) * ROWS;
    }

    RowValue[] toArray() {
      return values.toArray(RowValue[]::new);
    }
  }
}
