package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No module, in its source or its tests, names an {@code internal} package of another. */
class ModuleBoundariesTest {
  private static final Pattern SOURCE =
      Pattern.compile("(.+?)/src/[^/]+/java[^/]*/(.+)/[^/]+\\.java");
  private static final Pattern INTERNAL =
      Pattern.compile("\\bdev\\.stampmill(\\.[a-z]\\w*)*?\\.internal(\\.[a-z]\\w*)*");

  @Test
  void everyModuleKeepsToWhatTheOthersDeclare() throws IOException {
    assertThat(trespasses(Path.of(".."))).isEmpty();
  }

  @Test
  void aTrespassIsFound(@TempDir Path root) throws IOException {
    String use = "import dev.stampmill.internal.scan.Fields;";
    for (String file :
        List.of(
            "core/src/main/java/dev/stampmill/internal/scan/A.java",
            "sql/src/main/java/b/B.java")) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.writeString(root.resolve(file), use);
    }
    assertThat(trespasses(root))
        .containsExactly("sql/src/main/java/b/B.java uses dev.stampmill.internal.scan");
  }

  private static List<String> trespasses(Path root) throws IOException {
    List<Matcher> sources = new ArrayList<>();
    collect(root, root, sources);
    assertThat(sources).isNotEmpty();
    Map<String, String> owners = new HashMap<>();
    sources.forEach(source -> owners.put(source.group(2).replace('/', '.'), source.group(1)));
    List<String> trespasses = new ArrayList<>();
    for (Matcher source : sources) {
      INTERNAL
          .matcher(Files.readString(root.resolve(source.group())))
          .results()
          .filter(
              used -> !source.group(1).equals(owners.getOrDefault(used.group(), source.group(1))))
          .forEach(used -> trespasses.add(source.group() + " uses " + used.group()));
    }
    return trespasses;
  }

  private static void collect(Path root, Path folder, List<Matcher> sources) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        Matcher source = SOURCE.matcher(root.relativize(entry).toString().replace('\\', '/'));
        if (source.matches()) {
          sources.add(source);
        } else if (Files.isDirectory(entry)
            && !entry.getFileName().toString().matches("target|\\..*")) {
          collect(root, entry, sources);
        }
      }
    }
  }
}
