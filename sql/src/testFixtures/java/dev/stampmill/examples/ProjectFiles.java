package dev.stampmill.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The checkout's files, found from whichever module's directory a test runs in. */
public final class ProjectFiles {
  private static final Pattern FENCED_BLOCK = Pattern.compile("(?s)```\\w+\n(.*?)```");

  private ProjectFiles() {}

  /** A path given from the root of the checkout. */
  public static Path resolve(String path) {
    Path root = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(root.resolve(".mvn"))) {
      root = root.getParent();
    }
    return root.resolve(path);
  }

  /** The statements of the first block in the manual of the functions that holds this text. */
  public static List<String> manualStatements(String text) {
    String block =
        FENCED_BLOCK
            .matcher(read(manual()))
            .results()
            .map(match -> match.group(1))
            .filter(code -> code.contains(text))
            .findFirst()
            .orElseThrow();
    return List.of(block.strip().split(";(\n|$)"));
  }

  static Path manual() {
    return resolve("docs/functions.md");
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
