package dev.stampmill.humanize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.stampmill.calendar.DateMath;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compiles and runs the Java in the calendar pages: their code blocks, and each table row that ends
 * in an expression and its result. It lives here because some examples need this module's words.
 */
class CalendarPagesTest {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern TABLE =
      Pattern.compile("\\| Java \\| Gives \\|\n[-|]+\n((?:\\|.*\n)+)");
  private static final Pattern ROW =
      Pattern.compile("(?:\\|[^|]+)?\\| `([^`]+)` \\| (varies|(throws )?`([^`]+)`) \\|");
  private static final String PROGRAM =
      """
      import dev.stampmill.*;
      import dev.stampmill.calendar.*;
      import java.time.*;
      import java.time.format.*;
      import java.time.temporal.*;
      import java.util.*;
      import java.util.stream.*;
      import java.util.function.Supplier;

      public class Page {
        public static List<Supplier<Object>> examples() {
          %s
          return List.of(%s);
        }
      }
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"calendar.md, 30", "from-timex.md, 115"})
  void everyExampleGivesWhatThePageSays(String name, int fewestExamples) throws Exception {
    String page = Files.readString(Path.of("..", "docs", name));
    List<String> rows =
        TABLE.matcher(page).results().flatMap(table -> table.group(1).lines()).toList();
    assertThat(rows).hasSizeGreaterThanOrEqualTo(fewestExamples);
    compile(
        BLOCK.matcher(page).results().map(block -> block.group(1)).collect(Collectors.joining()),
        rows.stream()
            .map(row -> "() -> " + cells(row).group(1))
            .collect(Collectors.joining(",\n")));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      List<?> examples = (List<?>) loader.loadClass("Page").getMethod("examples").invoke(null);
      for (int i = 0; i < rows.size(); i++) {
        check(cells(rows.get(i)), (Supplier<?>) examples.get(i));
      }
    }
  }

  private static void check(Matcher row, Supplier<?> example) {
    String expected = row.group(4);
    if (expected == null) {
      assertThat(example.get()).as(row.group(1)).isNotNull();
    } else if (row.group(3) == null) {
      assertThat(String.valueOf(example.get())).as(row.group(1)).isEqualTo(expected);
    } else {
      Throwable thrown = catchThrowable(example::get);
      assertThat(thrown).as(row.group(1)).isNotNull();
      assertThat(
              Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass))
          .map(Class::getSimpleName)
          .contains(expected);
    }
  }

  private static Matcher cells(String row) {
    Matcher cells = ROW.matcher(row);
    assertThat(cells.matches()).as(row).isTrue();
    return cells;
  }

  private void compile(String declarations, String examples)
      throws IOException, URISyntaxException {
    Path source = folder.resolve("Page.java");
    Files.writeString(source, PROGRAM.formatted(declarations, examples));
    File core =
        new File(DateMath.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                core.getPath(),
                source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
