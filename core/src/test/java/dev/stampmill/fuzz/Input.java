package dev.stampmill.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import java.util.Arrays;

/** A fuzzer's bytes: a pattern, options, a text and a rest, with a zero byte between each two. */
final class Input {
  private final String[] parts;

  Input(byte[] bytes) {
    parts = Arrays.copyOf(new String(bytes, ISO_8859_1).split("\0", 4), 4);
  }

  static byte[] of(String pattern, String options, String text, String rest) {
    return String.join("\0", pattern, options, text, rest).getBytes(UTF_8);
  }

  String pattern() {
    return new String(part(0), UTF_8);
  }

  /** The clock is left out, so that an input always does the same. */
  Options options() {
    Options options = Options.parse(new String(part(1), UTF_8));
    return options.get("reference_time").filter("now"::equalsIgnoreCase).isPresent()
        ? options.with("reference_time", "2024-03-04T05:06:07Z")
        : options;
  }

  DateTimePattern compile() {
    return DateTimePattern.compile(pattern(), options());
  }

  byte[] text() {
    return part(2);
  }

  byte[] rest() {
    return part(3);
  }

  private byte[] part(int index) {
    return parts[index] == null ? new byte[0] : parts[index].getBytes(ISO_8859_1);
  }
}
