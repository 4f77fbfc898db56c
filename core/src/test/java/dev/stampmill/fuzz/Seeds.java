package dev.stampmill.fuzz;

import dev.stampmill.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The inputs that a fuzzer starts from: the worked examples of the tests. */
public final class Seeds {
  /** Digits, a sign and a letter at the places that a layout most depends on. */
  private static final String EDITS = "\u00059\u00083\u00091\u000b2\u00126\u0013-\u0002M";

  private Seeds() {}

  /** Writes the seeds of the target that the first argument names into the second, a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = of(FuzzTarget.named(arguments[0]));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  static List<byte[]> of(FuzzTarget target) throws IOException {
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
      case STRFTIME, MNEMONIC, JAVA -> true;
      case POSTGRES, MYSQL, JODA, GO ->
          example.options().contains("syntax=" + target.name().toLowerCase(Locale.ROOT));
      case EXPLAIN -> example.origin().startsWith("patterns.md");
      case OPTIONS -> !example.options().isEmpty();
      case SCANNERS, VECTORS -> example.reads() && example.want().endsWith("Z");
      case AUTO -> example.pattern().equals("{auto}");
    };
  }
}
