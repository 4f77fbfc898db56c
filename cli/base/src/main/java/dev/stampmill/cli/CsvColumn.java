package dev.stampmill.cli;

import dev.stampmill.logs.LogLines;
import dev.stampmill.support.Quoting;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads one column of a CSV file. The separator and the header row are where its name is found. */
final class CsvColumn {
  private static final String SEPARATORS = ",;\t|";

  /** A title or a {@code sep=;} line may stand above the header. */
  private static final int ROWS_SEARCHED = 20;

  private static final int CHARACTERS_SEARCHED = 1 << 20;

  /** A row that may be the header, as one separator splits it. */
  private record Header(char separator, long row, List<String> names) {}

  private CsvColumn() {}

  /**
   * Gives each cell of the column that is not blank to {@code cells}; returns the column's name.
   */
  static String read(String source, LogLines lines, String column, Consumer<String> cells)
      throws IOException {
    BufferedReader text = new BufferedReader(new JoinedLines(source, lines));
    Header header = findHeader(source, peek(text), column);
    int index = indexesOf(column, header.names()).get(0);
    try (CSVParser rows = format(header.separator()).parse(text)) {
      for (CSVRecord row : rows) {
        boolean hasCell = row.getRecordNumber() > header.row() && index < row.size();
        if (hasCell && !row.get(index).isBlank() && !row.toList().equals(header.names())) {
          cells.accept(row.get(index));
        }
      }
    } catch (UncheckedIOException failure) {
      IOException cause = failure.getCause();
      if (cause instanceof CSVException) {
        throw CommandFailure.cannot("read", source + " as CSV", cause);
      }
      throw Objects.requireNonNull(cause);
    }
    return header.names().get(index).strip();
  }

  private static String peek(BufferedReader text) throws IOException {
    text.mark(CHARACTERS_SEARCHED + 1);
    char[] start = new char[CHARACTERS_SEARCHED];
    int length = 0;
    for (int read;
        length < start.length && (read = text.read(start, length, start.length - length)) > 0; ) {
      length += read;
    }
    text.reset();
    return new String(start, 0, length);
  }

  private static Header findHeader(String source, String start, String column) throws IOException {
    List<Header> candidates = new ArrayList<>();
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      CSVFormat cutAnywhere = format(separator).builder().setLenientEof(true).get();
      try (CSVParser parser = cutAnywhere.parse(new StringReader(start))) {
        Iterator<CSVRecord> rows = parser.iterator();
        for (int row = 1; row <= ROWS_SEARCHED && rows.hasNext(); row++) {
          candidates.add(new Header(separator, row, rows.next().toList()));
        }
      }
    }
    Comparator<Header> widestThenFirst =
        Comparator.<Header>comparingInt(header -> -header.names().size())
            .thenComparingLong(Header::row);
    candidates.sort(widestThenFirst);
    for (Header header : candidates) {
      int matches = indexesOf(column, header.names()).size();
      if (matches == 1) {
        return header;
      } else if (matches > 1) {
        throw CommandFailure.of(source + " has " + matches + " columns " + Quoting.quote(column));
      }
    }
    String known =
        candidates.isEmpty()
            ? "it is empty"
            : candidates.get(0).names().stream()
                .map(Quoting::quote)
                .collect(Collectors.joining(", ", "its columns are ", ""));
    throw CommandFailure.usage(source + " has no column " + Quoting.quote(column) + ": " + known);
  }

  /** Letter case counts only when it tells two columns apart. */
  private static List<Integer> indexesOf(String column, List<String> names) {
    List<Integer> loose =
        IntStream.range(0, names.size())
            .filter(index -> names.get(index).strip().equalsIgnoreCase(column.strip()))
            .boxed()
            .toList();
    List<Integer> exact = loose.stream().filter(index -> names.get(index).equals(column)).toList();
    return exact.isEmpty() ? loose : exact;
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** Decoded lines as one text, so that CSV files get the encodings and gzip that logs get. */
  private static final class JoinedLines extends Reader {
    private final String source;
    private final LogLines lines;
    private String line = "";
    private int position;

    JoinedLines(String source, LogLines lines) {
      this.source = source;
      this.lines = lines;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (position == line.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        if (lines.tooLong()) {
          throw CommandFailure.of("Cannot read " + source + " as CSV: a line is over 1 MiB long");
        }
        line = next + "\n";
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
