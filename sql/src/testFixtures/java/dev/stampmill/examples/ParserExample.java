package dev.stampmill.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.AutoParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.spi.ToolProvider;

/** The manual's parser for {@code {auto}}, in a jar that is on no class path. */
public final class ParserExample {
  /** What the manual's query gives. */
  public static final Instant VALUE = Instant.parse("2021-03-04T05:06:07Z");

  private ParserExample() {}

  /** Builds the jar, and returns the manual's statements that add it and use it. */
  public static List<String> statements(Path folder) throws IOException, URISyntaxException {
    Path source = Files.writeString(folder.resolve("Ticks.java"), block("java"));
    Path classes = folder.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(AutoParser.class.getName()), "example.Ticks");
    Path core =
        Path.of(AutoParser.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String jar = folder.resolve("ticks.jar").toString();
    run("javac", "-proc:none", "-cp", core.toString(), "-d", classes.toString(), source.toString());
    run("jar", "cf", jar, "-C", classes.toString(), ".");
    return List.of(block("sql").replace("ticks.jar", jar).split(";\n"));
  }

  private static String block(String language) {
    String page = ProjectFiles.read(ProjectFiles.resolve("docs/auto.md"));
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  private static void run(String tool, String... arguments) {
    int status = ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments);
    assertThat(status).as(tool).isZero();
  }
}
