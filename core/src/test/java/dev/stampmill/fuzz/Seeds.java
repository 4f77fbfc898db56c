package dev.stampmill.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.Example;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** The inputs that a fuzzer starts from: the worked examples of the tests, and a few logs. */
public final class Seeds {
  /** Digits, a sign and a letter at the places that a layout most depends on. */
  private static final String EDITS = "\u00059\u00083\u00091\u000b2\u00126\u0013-\u0002M";

  private static final String LOG =
      "é first\r\n2024-03-04 05:06:07 a\n\tat b\r\rMar  4 05:06:07 c\n\n2024-02-30 05:06:07";

  private Seeds() {}

  /** Writes the seeds of the target that the first argument names into the second, a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = of(FuzzTarget.named(arguments[0]));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  static List<byte[]> of(FuzzTarget target) throws IOException {
    if (target == FuzzTarget.LINES) {
      return logs();
    }
    // One example of each pattern and options is enough, unless the texts are all that differs.
    Set<String> seen = new HashSet<>();
    return Example.all().stream()
        .filter(each -> suits(each, target))
        .filter(each -> target == FuzzTarget.AUTO || seen.add(each.pattern() + each.options()))
        .map(each -> Input.of(each.pattern(), each.options(), each.input(), EDITS))
        .toList();
  }

  private static boolean suits(Example example, FuzzTarget target) {
    return switch (target) {
      case STRFTIME, MNEMONIC, JAVA, LINES -> true;
      case OPTIONS -> !example.options().isEmpty();
      case SCANNERS, VECTORS -> example.reads() && example.want().endsWith("Z");
      case AUTO -> example.pattern().equals("{auto}");
    };
  }

  private static List<byte[]> logs() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(LOG.getBytes(UTF_8));
    }
    List<byte[]> seeds = new ArrayList<>();
    for (String options :
        List.of("", "multiline=true", "encoding=UTF-16BE; multiline=true", "encoding=Shift_JIS")) {
      for (byte[] log : List.of(LOG.getBytes(UTF_8), LOG.getBytes(UTF_16), packed.toByteArray())) {
        ByteArrayOutputStream seed = new ByteArrayOutputStream();
        seed.writeBytes(Input.of("", options, "size", ""));
        seed.writeBytes(log);
        seeds.add(seed.toByteArray());
      }
    }
    return seeds;
  }
}
