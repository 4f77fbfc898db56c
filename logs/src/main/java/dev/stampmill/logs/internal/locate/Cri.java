package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What containerd and CRI-O write: the time, the stream, F or P for full or partial, the text. */
final class Cri implements Format {
  private static final Pattern RECORD = Pattern.compile("\\d{4}-\\S++ std(out|err) [FP]\\b");
  private static final byte[] TIME = "time".getBytes(UTF_8);
  private static final byte[] OUT = " stdout ".getBytes(UTF_8);
  private static final byte[] ERR = " stderr ".getBytes(UTF_8);

  @Override
  public String name() {
    return "cri";
  }

  @Override
  public Fit fit(List<String> lines) {
    return new Fit("", 0, Formats.consistOf(lines, line -> RECORD.matcher(line).lookingAt()));
  }

  @Override
  public Scanner newScanner(String dialect) {
    return new Lines();
  }

  /** Only the line before shows that a line is the rest of another. */
  @Override
  public boolean linesStandAlone(String dialect, boolean multiline) {
    return !multiline;
  }

  private static final class Lines implements Scanner {
    /** The stream of the line before, if that was partial. */
    private byte @Nullable [] open;

    @Override
    public Finding scan(byte[] line, int from, int to, WantedFields selection) {
      int blank = from;
      while (blank < to && line[blank] != ' ') {
        blank++;
      }
      int tag = blank + OUT.length;
      boolean isOut = tag < to && Arrays.equals(line, blank, tag, OUT, 0, OUT.length);
      if (!isOut && !(tag < to && Arrays.equals(line, blank, tag, ERR, 0, ERR.length))) {
        open = null;
        return Finding.NO_RECORD;
      }
      byte[] stream = isOut ? OUT : ERR;
      boolean continues = open == stream;
      open = line[tag] == 'P' ? stream : null;
      selection.put(selection.indexOf(TIME), line, from, blank);
      return continues ? Finding.NEXT_PART : Finding.RECORD;
    }
  }
}
