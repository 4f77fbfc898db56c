package dev.stampmill;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A text to read or a value to print, with its answer. Examples come from the JSON Lines under
 * {@code cases}, and from the files under {@code examples} and the manual's {@code example} blocks,
 * which are written so:
 *
 * <pre>
 * pattern %F                 starts afresh, with no options and instants as the target
 * options zone=Asia/Tokyo
 * as      local_date         a {@link Target}, or zoned
 * read    2021-03-04 => 2021-03-04
 * read    2021-02-30 => INVALID_DATE at 9: any part of the message, which may be left out
 * print   2021-03-04T00:00:00Z => 2021-03-04
 * print   12:00 => refused: any part of the exception's message
 * </pre>
 *
 * <p>Backticks around a text keep the blanks at its ends and allow Java's escapes.
 */
public record Example(
    String origin,
    String pattern,
    String options,
    String target,
    boolean reads,
    String input,
    String want) {
  private static final String ANY_ERROR = "an error";
  private static final Pattern FAULT = Pattern.compile("(refused|[A-Z_]+ at \\d+)(?:: (.*))?");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final Pattern FIELD = Pattern.compile("\\w+=(?!null)[^,\\]]+");

  static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("cases", "examples")) {
      try (Stream<Path> listed = Files.list(Path.of("src/test/resources", folder))) {
        listed.sorted().forEach(files::add);
      }
    }
    files.add(Path.of("../docs/patterns.md"));
    files.add(Path.of("../docs/errors.md"));
    return files;
  }

  /** Returns the examples of every file. */
  public static List<Example> all() throws IOException {
    List<Example> all = new ArrayList<>();
    for (Path file : files()) {
      all.addAll(in(file));
    }
    return all;
  }

  static List<Example> in(Path file) throws IOException {
    return file.toString().endsWith(".jsonl") ? fromCases(file) : fromScript(file);
  }

  private static List<Example> fromCases(Path file) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Example> examples = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      JsonNode each = json.readTree(line);
      examples.add(
          new Example(
              file.getFileName() + ":" + (examples.size() + 1),
              each.get("pattern").asText(),
              each.path("options").properties().stream()
                  .map(option -> option.getKey() + "=" + option.getValue().asText())
                  .collect(Collectors.joining("; ")),
              "instant",
              each.has("text"),
              each.get(each.has("text") ? "text" : "instant").asText(),
              wantOf(each)));
    }
    return examples;
  }

  private static String wantOf(JsonNode each) {
    if (each.has("bad_pattern")) {
      return "refused: " + each.get("bad_pattern").asText();
    }
    return each.get("want").isNull() ? ANY_ERROR : each.get("want").asText();
  }

  private static List<Example> fromScript(Path file) throws IOException {
    boolean manual = file.toString().endsWith(".md");
    boolean inScript = !manual;
    String pattern = "";
    String options = "";
    String target = "";
    List<Example> examples = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("```")) {
        inScript = line.equals("```example");
      } else if (inScript && !line.isBlank() && !line.startsWith("#")) {
        String origin = file.getFileName() + ":" + (i + 1);
        String[] words = (line + " ").split(" +", 2);
        switch (words[0]) {
          case "pattern" -> {
            pattern = unquote(words[1]);
            options = "";
            target = "instant";
          }
          case "options" -> options = unquote(words[1]);
          case "as" -> target = words[1].strip();
          case "read", "print" -> {
            String[] sides = words[1].split(" => ", 2);
            boolean reads = words[0].equals("read");
            examples.add(
                new Example(
                    origin, pattern, options, target, reads, unquote(sides[0]), unquote(sides[1])));
          }
          default -> throw new IllegalArgumentException(origin + " is no line of an example");
        }
      }
    }
    return examples;
  }

  private static String unquote(String written) {
    String text = written.strip();
    return !text.startsWith("`")
        ? text
        : UNICODE_ESCAPE
            .matcher(text.substring(1, text.length() - 1))
            .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)))
            .translateEscapes();
  }

  /** Returns what is wrong with each example that does not get its answer. */
  static List<String> faults(List<Example> examples) {
    return examples.stream()
        .filter(each -> !each.accepts(each.answer()))
        .map(each -> "\n" + each + "\n  gave " + each.answer())
        .toList();
  }

  private boolean accepts(String answer) {
    Matcher wanted = FAULT.matcher(want);
    if (wanted.matches()) {
      return answer.startsWith(wanted.group(1) + ": ")
          && (wanted.group(2) == null || answer.contains(wanted.group(2)));
    }
    return want.equals(ANY_ERROR) ? answer.matches("[A-Z_]+ at .*") : answer.equals(want);
  }

  private String answer() {
    TemporalAccessor value = reads ? null : value(input);
    try {
      DateTimePattern compiled = DateTimePattern.compile(pattern, Options.parse(options));
      return reads ? read(compiled) : compiled.format(value);
    } catch (ParseException e) {
      return e.error().code() + " at " + e.error().position() + ": " + e.getMessage();
    } catch (PatternException | DateTimeException e) {
      return "refused: " + e.getMessage();
    }
  }

  private String read(DateTimePattern compiled) {
    return switch (target) {
      case "instant" -> compiled.parseInstant(input).toString();
      case "zoned" -> compiled.parseZonedDateTime(input).toString();
      case "fields" ->
          FIELD
              .matcher(compiled.parseFields(input).toString())
              .results()
              .map(field -> field.group())
              .collect(Collectors.joining(" "));
      default ->
          compiled
              .tryParse(input, Target.valueOf(target.toUpperCase(Locale.ROOT)))
              .value()
              .toString();
    };
  }

  private static TemporalAccessor value(String text) {
    if (text.endsWith("Z")) {
      return Instant.parse(text);
    } else if (text.matches(".*T.*[-+].*")) {
      return ZonedDateTime.parse(text);
    } else if (text.contains("T")) {
      return LocalDateTime.parse(text);
    }
    return text.contains(":") ? LocalTime.parse(text) : LocalDate.parse(text);
  }

  @Override
  public String toString() {
    return String.join(" | ", origin, pattern, options, input + " => " + want);
  }
}
