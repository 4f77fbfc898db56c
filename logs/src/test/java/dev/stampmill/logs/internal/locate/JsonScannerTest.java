package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the scanner to what Jackson reads. */
class JsonScannerTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "ts",
          "é",
          "😀",
          "\\\"",
          "\\\\",
          "\\/",
          "\\n",
          "\\u0061",
          "\\ud83d\\ude00",
          "{",
          "]",
          ",",
          ":",
          " ",
          "long enough");

  private final Random random = new Random(5);

  @Test
  void findsEachFieldThatJacksonFinds() throws IOException {
    for (int i = 0; i < 3000; i++) {
      String json = object(0);
      for (Map.Entry<String, String> field : byJackson(json).entrySet()) {
        WantedFields selection = new WantedFields(List.of(field.getKey()));
        assertThat(scan(json, selection)).as(json).isEqualTo(Finding.RECORD);
        assertThat(selection.has(0)).as(json).isTrue();
        assertThat(selection.value(0)).as(json).hasToString(field.getValue());
      }
    }
  }

  @Test
  void aRecordCutAnywhereIsMalformed() {
    String json = "{\"a\":{\"b\":[1,{\"c\":\"x\\\"}\"}]},\"ts\":12}";
    for (int length = 1; length < json.length(); length++) {
      assertThat(scan(json.substring(0, length), new WantedFields(List.of("ts"))))
          .isEqualTo(Finding.MALFORMED);
    }
  }

  @Test
  void nestingHasNoLimitWhereNothingIsWanted() {
    Map<String, String> fields = new HashMap<>();
    scan(
        "{\"a\":" + "[".repeat(300_000) + "]".repeat(300_000) + ",\"ts\":12}",
        WantedFields.ofAll(fields));
    assertThat(fields).isEqualTo(Map.of("ts", "12"));
  }

  private static Finding scan(String json, WantedFields selection) {
    byte[] bytes = json.getBytes(UTF_8);
    selection.clear();
    return new JsonScanner().scan(bytes, 0, bytes.length, selection);
  }

  private static Map<String, String> byJackson(String json) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && parser.getParsingContext().inObject()) {
          List<String> path = new ArrayList<>();
          for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
            if (at.inObject()) {
              path.add(0, at.getCurrentName());
            }
          }
          fields.putIfAbsent(String.join(".", path), parser.getText());
        }
      }
    }
    return fields;
  }

  private String object(int depth) {
    return several(() -> string() + blank() + ":" + blank() + value(depth), "{", "}");
  }

  private String value(int depth) {
    return switch (random.nextInt(depth < 3 ? 6 : 4)) {
      case 0, 1 -> string();
      case 2 -> "-1.5e+9";
      case 3 -> random.nextBoolean() ? "null" : "true";
      case 4 -> object(depth + 1);
      default -> several(() -> value(depth + 1), "[", "]");
    };
  }

  private String several(Supplier<String> item, String open, String close) {
    return Stream.generate(item)
        .limit(random.nextInt(4))
        .collect(Collectors.joining(blank() + "," + blank(), open + blank(), blank() + close));
  }

  private String string() {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private String blank() {
    return random.nextInt(4) == 0 ? " \t" : "";
  }
}
