package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Rows whose columns a {@code #Fields} line names, as IIS, CloudFront, Exchange and Zeek write
 * them. A directive holds until the next of its kind. {@code #GMT-Offset} is a field of each row.
 */
final class W3c implements Format {
  private static final Pattern FIELDS = Pattern.compile("(?i)#fields[:\\s]\\s*+(.*)");
  private static final Pattern OFFSET = Pattern.compile("(?i)#GMT-Offset:\\s*+(.*)");
  private static final Pattern DATE = Pattern.compile("(?i)#(Start-)?Date:");
  private static final byte[] OFFSET_FIELD = "#GMT-Offset".getBytes(UTF_8);

  @Override
  public String name() {
    return "w3c";
  }

  @Override
  public Fit fit(List<String> lines) {
    Stream<String> directives = lines.stream().takeWhile(line -> line.startsWith("#"));
    return new Fit("", 0, directives.anyMatch(line -> FIELDS.matcher(line).matches()));
  }

  @Override
  public Scanner newScanner(String dialect) {
    return new Rows();
  }

  @Override
  public boolean linesStandAlone(String dialect, boolean multiline) {
    return false;
  }

  private static final class Rows implements Scanner {
    private final Cells cells = new Cells();
    private final Map<String, String> directives = new TreeMap<>();
    private List<byte[]> names = List.of();
    private char separator = ' ';
    private byte[] offset = {};

    @Override
    public Finding scan(byte[] row, int from, int to, WantedFields selection) {
      int start = to - from > 3 && row[from] == (byte) 0xEF ? from + 3 : from;
      if (start < to && row[start] == '#') {
        return direct(new String(row, start, to - start, UTF_8));
      }
      if (offset.length > 0) {
        selection.put(selection.indexOf(OFFSET_FIELD), offset, 0, offset.length);
      }
      cells.start(
          row,
          from,
          to,
          separator == ' ' && startsWithTabbedCell(row, from, to) ? '\t' : separator);
      cells.select(names, selection);
      return Finding.RECORD;
    }

    /** CloudFront puts blanks between the names, and tabs between the values. */
    private static boolean startsWithTabbedCell(byte[] row, int from, int to) {
      int at = from;
      while (at < to && row[at] != ' ' && row[at] != '\t') {
        at++;
      }
      return at < to && row[at] == '\t';
    }

    private Finding direct(String line) {
      Matcher fields = FIELDS.matcher(line);
      Matcher zone = OFFSET.matcher(line);
      if (fields.matches()) {
        String list = fields.group(1);
        separator = list.contains("\t") ? '\t' : list.contains(",") ? ',' : ' ';
        names = Cells.of(list, separator).stream().map(name -> name.getBytes(UTF_8)).toList();
        directives.put("fields", line);
      } else if (zone.matches()) {
        offset = zone.group(1).strip().getBytes(UTF_8);
        directives.put("offset", line);
      }
      return DATE.matcher(line).lookingAt() ? Finding.DATE_HEADER : Finding.HEADER;
    }

    @Override
    public List<String> headers() {
      return List.copyOf(directives.values());
    }
  }
}
