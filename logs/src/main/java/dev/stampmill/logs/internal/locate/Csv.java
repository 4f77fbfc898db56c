package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.logs.internal.records.Framing;
import dev.stampmill.logs.internal.records.QuotedCells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of cells. The dialect is the separator and then the header row. Where there is none, the
 * columns are named by their numbers from 1.
 */
final class Csv implements Format {
  private static final String SEPARATORS = ",;\t|";

  /** A title, comments or a spreadsheet's {@code sep=;} may stand above the header. */
  private static final int LINES_ABOVE_HEADER = 20;

  private static final int ROWS_JUDGED = 100;
  private static final int MOST_UNNAMED = 256;
  private static final int LONGEST_NAME = 100;
  private static final Pattern DATA =
      Pattern.compile("^[-+\\d.,/ ]++$|\\d:\\d\\d|\\d{8}|\\d[-/.]\\d+[-/.]\\d");

  /** The comma of {@code 05:06:07,123 INFO} separates no cells. */
  private static final Pattern COMMA_FRACTION = Pattern.compile("\\d:\\d\\d,\\d{3,9}[ \\]|\t]");

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public Fit fit(List<String> lines) {
    char separator = separatorOf(lines);
    List<List<String>> rows = rows(lines, separator);
    int width = usualWidth(rows);
    int header = headerOf(lines, separator, width);
    if (header >= 0) {
      int named = Math.min(width, Cells.of(lines.get(header), separator).size());
      boolean likely =
          width > 1 && isTable(lines.subList(header + 1, lines.size()), separator, named);
      return new Fit(separator + lines.get(header), header + 1, likely);
    }
    // Without a header, only a quoted line end makes it better to read rows than lines.
    return new Fit(
        String.valueOf(separator),
        0,
        width > 4 && hasOpenLine(lines, separator) && isTable(lines, separator, width));
  }

  /**
   * Returns the line above the data that has most names, or -1. A spreadsheet pads its title, and a
   * row that groups columns, to the table's width.
   */
  private static int headerOf(List<String> lines, char separator, int width) {
    int header = -1;
    long most = 0;
    for (int i = 0; i < Math.min(lines.size(), LINES_ABOVE_HEADER); i++) {
      List<String> cells = Cells.of(lines.get(i), separator);
      long filled = cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
      // Windows' Event Viewer gives the last column no name.
      boolean wide = cells.size() >= width || (cells.size() > 2 && cells.size() == width - 1);
      if (!wide || lines.get(i).startsWith("sep=")) {
        continue;
      }
      if (cells.stream().allMatch(Csv::mayBeName)) {
        header = filled > most ? i : header;
        most = Math.max(most, filled);
      } else if ((filled > 2 || most > 1) && !lines.get(i).startsWith("#")) {
        break;
      }
    }
    return header;
  }

  private static boolean mayBeName(String cell) {
    return cell.length() <= LONGEST_NAME && !DATA.matcher(cell).find();
  }

  /** Takes the separator that gives most rows one width, and of those the one with most cells. */
  private static char separatorOf(List<String> lines) {
    char best = SEPARATORS.charAt(0);
    double highest = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<List<String>> rows = rows(lines, separator);
      int width = usualWidth(rows);
      double share = rows.stream().filter(row -> row.size() == width).count() / (rows.size() + 0.1);
      double score = width > 1 ? share + Math.min(width, 20) / 200.0 : 0;
      if (score > highest) {
        best = separator;
        highest = score;
      }
    }
    return best;
  }

  private static int usualWidth(List<List<String>> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(row.size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static boolean isTable(List<String> lines, char separator, int width) {
    List<List<String>> rows = rows(lines, separator);
    return !rows.isEmpty()
        && rows.stream().filter(row -> row.size() >= width).count() >= 0.7 * rows.size()
        && !(separator == ',' && COMMA_FRACTION.matcher(lines.get(0)).find());
  }

  private static boolean hasOpenLine(List<String> lines, char separator) {
    return lines.stream().anyMatch(line -> after(line, true, separator) == Framing.State.OPEN);
  }

  /** Returns the cells of the first rows. */
  private static List<List<String>> rows(List<String> lines, char separator) {
    List<List<String>> rows = new ArrayList<>();
    for (int first = 0; first < lines.size() && rows.size() < ROWS_JUDGED; ) {
      int end = first + 1;
      Framing.State state = after(lines.get(first), true, separator);
      while (state == Framing.State.OPEN && end < lines.size()) {
        state = after(lines.get(end++), false, separator);
      }
      end = state == Framing.State.CLOSED ? end : first + 1;
      rows.add(Cells.of(String.join("\n", lines.subList(first, end)), separator));
      first = end;
    }
    return rows;
  }

  private static Framing.State after(String line, boolean first, char separator) {
    byte[] bytes = line.getBytes(UTF_8);
    return new QuotedCells(separator).after(bytes, 0, bytes.length, first);
  }

  @Override
  public Scanner newScanner(String dialect) {
    char separator = dialect.charAt(0);
    byte[] header = dialect.substring(1).getBytes(UTF_8);
    Stream<String> columns =
        header.length == 0
            ? IntStream.rangeClosed(1, MOST_UNNAMED).mapToObj(String::valueOf)
            : Cells.of(dialect.substring(1).replaceFirst("^#+", ""), separator).stream();
    List<byte[]> names = columns.map(name -> name.getBytes(UTF_8)).toList();
    Cells cells = new Cells();
    return (row, from, to, selection) -> {
      // Files that were joined repeat their header, each perhaps behind its byte-order mark.
      int start = to - from == header.length + 3 && row[from] == (byte) 0xEF ? from + 3 : from;
      if (Arrays.equals(row, start, to, header, 0, header.length)) {
        return Finding.HEADER;
      }
      cells.start(row, from, to, separator);
      cells.select(names, selection);
      return Finding.RECORD;
    };
  }

  @Override
  public Framing newFraming(String dialect) {
    return new QuotedCells(dialect.charAt(0));
  }

  @Override
  public boolean resemblesText() {
    return true;
  }
}
