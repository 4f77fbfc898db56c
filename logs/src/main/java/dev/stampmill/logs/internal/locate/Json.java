package dev.stampmill.logs.internal.locate;

import dev.stampmill.logs.internal.records.Braces;
import dev.stampmill.logs.internal.records.Framing;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One JSON object a record. The objects may be indented, and may be the items of an array. */
final class Json implements Format {
  static final Json PLAIN = new Json("json", Pattern.compile("[\\s\\[]*+\\{\\s*+\""));

  /** Docker's files are JSON with fixed fields. */
  static final Json DOCKER =
      new Json("docker", Pattern.compile("\\{\"log\":\".*\"stream\":\"std(out|err)\""));

  private static final String INDENTED = "indented";
  private static final Pattern BRACKET = Pattern.compile("\\s*+\\[\\s*+");
  private static final Pattern BRACE = Pattern.compile("[\\s\\[]*+\\{\\s*+");

  private final String name;
  private final Pattern start;

  private Json(String name, Pattern start) {
    this.name = name;
    this.start = start;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Fit fit(List<String> lines) {
    int first = !lines.isEmpty() && BRACKET.matcher(lines.get(0)).matches() ? 1 : 0;
    if (lines.size() > first + 1 && BRACE.matcher(lines.get(first)).matches()) {
      return new Fit(INDENTED, 0, start.matcher("{" + lines.get(first + 1)).lookingAt());
    }
    return new Fit("", 0, Formats.consistOf(lines, line -> start.matcher(line).lookingAt()));
  }

  @Override
  public Scanner newScanner(String dialect) {
    return new JsonScanner();
  }

  @Override
  public @Nullable Framing newFraming(String dialect) {
    return dialect.equals(INDENTED) ? new Braces() : null;
  }
}
