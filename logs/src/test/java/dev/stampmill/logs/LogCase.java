package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A small log and what its rows must be: an instant, an error code, or "dead" for any dead letter.
 */
@SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
record LogCase(String name, byte[] bytes, Instant modified, LogConfig config, List<String> rows) {
  static final String ANY_ERROR = "dead";

  private static final Path RESOURCES = Path.of("src/test/resources");

  static List<LogCase> all() throws IOException {
    List<LogCase> cases = new ArrayList<>();
    for (String entry : Files.readAllLines(RESOURCES.resolve("log-cases/manifest.jsonl"))) {
      cases.add(ofManifest(entry));
    }
    Stream.of(Files.readString(RESOURCES.resolve("writers.txt")).split("\n=== "))
        .skip(1)
        .map(LogCase::ofSection)
        .forEach(cases::add);
    return cases;
  }

  private static LogCase ofManifest(String entry) throws IOException {
    Map<String, List<String>> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(entry)) {
      List<String> values = null;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          values = fields.computeIfAbsent(json.getText(), key -> new ArrayList<>());
        } else if (token.isScalarValue()) {
          values.add(json.getText());
        }
      }
    }
    String options =
        String.join("=", fields.getOrDefault("flags", List.of()))
            .replace("--multiline", "--multiline=true")
            .replaceAll("=?--", ";");
    String name = fields.get("file").get(0);
    return new LogCase(
        name,
        Files.readAllBytes(RESOURCES.resolve("log-cases").resolve(name)),
        Instant.parse(fields.get("mtime").get(0)),
        LogConfig.of(List.of(), Options.parse(options + ";unreadable=dead_letter")),
        fields.get("want").stream()
            .map(want -> want.equals("null") ? ANY_ERROR : Instant.parse(want).toString())
            .toList());
  }

  private static LogCase ofSection(String section) {
    List<String> lines = section.lines().toList();
    String[] title = (lines.get(0) + "||").split("\\|", -1);
    StringBuilder text = new StringBuilder();
    List<String> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] sides = line.split(" \\| ", 2);
      text.append(sides[1].replace("\\t", "\t").replace("\\e", "\33")).append('\n');
      if (Character.isDigit(sides[0].charAt(0))) {
        rows.add(
            Instant.parse((sides[0].contains("T") ? "" : "2025-03-14T") + sides[0] + "Z")
                .toString());
      } else if (!sides[0].equals("+")) {
        rows.add(sides[0]);
      }
    }
    List<String> patterns = title[2].isBlank() ? List.of() : List.of(title[2].strip());
    return new LogCase(
        title[0].strip(),
        text.toString().getBytes(UTF_8),
        Instant.parse("2025-03-15T00:00:00Z"),
        LogConfig.of(patterns, Options.parse(title[1])),
        rows);
  }

  boolean isCompressed() {
    return name.startsWith("codec-");
  }

  LogFile file() {
    return file(bytes);
  }

  LogFile file(byte[] stored) {
    return new LogFile(name, modified.toEpochMilli(), Logs.file(stored).opener());
  }

  /** Returns what some rows are, in the terms of {@link #rows}. */
  List<String> outcomes(List<LogRecord> records) {
    return records.stream()
        .map(
            row ->
                row.isEvent()
                    ? row.ts().toString()
                    : rows.contains(ANY_ERROR) ? ANY_ERROR : row.errorCode().name())
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
