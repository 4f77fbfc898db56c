package dev.stampmill.logs.internal.locate;

import dev.stampmill.logs.internal.records.QuotedCells;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the cells of a row in place. It leaves out the quotes and the blanks around each. */
final class Cells {
  private final Span cell = new Span();
  private byte[] row = {};
  private int at;
  private int end;
  private char separator;

  /** Starts on a row. If the separator is a blank, a run of them is one. */
  void start(byte[] bytes, int from, int to, char between) {
    row = bytes;
    at = from;
    end = to;
    separator = between;
  }

  /** Returns the next cell, which is valid until the next call, or null after the last. */
  @Nullable Span next() {
    while (at < end && row[at] == ' ') {
      at++;
    }
    if (at > end) {
      return null;
    }
    int first = at;
    int quote = at < end && row[at] == '"' ? QuotedCells.closingQuote(row, at + 1, end) : end;
    at = quote < end ? quote : at;
    while (at < end && row[at] != separator) {
      at++;
    }
    int last = at++;
    while (last > first && row[last - 1] == ' ') {
      last--;
    }
    cell.set(row, quote < end ? first + 1 : first, quote < end ? quote : last);
    return cell;
  }

  static List<String> of(String row, char separator) {
    Span text = Span.of(row);
    Cells cells = new Cells();
    cells.start(text.bytes(), 0, text.end(), separator);
    List<String> all = new ArrayList<>();
    for (Span cell = cells.next(); cell != null; cell = cells.next()) {
      all.add(cell.toString());
    }
    return all;
  }

  /** Passes the cells to a selection under the columns' names. A dash stands for no value. */
  void select(List<byte[]> names, WantedFields selection) {
    for (int column = 0; column < names.size(); column++) {
      Span value = next();
      if (value == null) {
        return;
      }
      boolean isSet = value.length() != 1 || row[value.start()] != '-';
      if (isSet
          && selection.put(selection.indexOf(names.get(column)), row, value.start(), value.end())) {
        return;
      }
    }
  }
}
