package dev.stampmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the {@code console} blocks of the command line's page. In them, {@code …} is any text. */
public final class Manual {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");

  private Manual() {}

  /** Runs each block that calls the command, and compares what it prints. */
  public static void checkExamplesOf(String command, Path folder)
      throws IOException, InterruptedException {
    List<String> blocks =
        BLOCK
            .matcher(
                Files.readString(Path.of("docs/command-line.md"))
                    + Files.readString(Path.of("README.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("bin/stampmill " + command))
            .toList();
    assertThat(blocks).isNotEmpty();
    Shell shell = Shell.withProjectIn(folder);
    for (String block : blocks) {
      for (String step : block.substring("$ ".length()).split("(?m)^\\$ ", -1)) {
        String[] typedAndPrinted = step.split("(?<!\\\\)\n", 2);
        Run run = shell.run(typedAndPrinted[0]);
        assertThat(run.out() + run.err()).as(typedAndPrinted[0]).matches(like(typedAndPrinted[1]));
      }
    }
  }

  private static String like(String shown) {
    return Arrays.stream(shown.split("…", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*", "(?s)", ""));
  }
}
