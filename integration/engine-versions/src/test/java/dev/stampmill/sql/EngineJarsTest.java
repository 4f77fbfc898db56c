package dev.stampmill.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineJarsTest {
  private static final Path ROOT = Path.of("..", "..");

  @ParameterizedTest
  @CsvSource({
    "spark-udf, spark-udf, stampmill-spark_2.13, spark",
    "spark-udf, spark-udf/spark-3.5, stampmill-spark_2.12, spark",
    "flink-udf, flink-udf, stampmill-flink, flink"
  })
  void aJarHoldsTheCoreAndNoForeignClass(String folder, String module, String name, String engine)
      throws IOException {
    String file = name + "-" + System.getProperty("stampmill.version") + ".jar";
    try (JarFile jar = new JarFile(ROOT.resolve(folder).resolve("target").resolve(file).toFile())) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(entry -> entry.endsWith(".class")).toList();

      assertThat(classes)
          .contains("dev/stampmill/DateTimePattern.class")
          .allMatch(entry -> entry.startsWith("dev/stampmill/"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("dev.stampmill." + engine);
    }
    assertThat(Files.readString(ROOT.resolve(module).resolve("dependency-reduced-pom.xml")))
        .as("the POM that is installed")
        .contains("<scope>provided</scope>")
        .doesNotContain("<scope>compile</scope>");
  }
}
