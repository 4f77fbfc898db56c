package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Shell;
import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.flink.KafkaBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job on a cluster in another JVM, which has none of Stampmill's or Kafka's classes. */
@Tag("long")
class RemoteClusterIT {
  @TempDir Path folder;

  @Test
  void jobBringsItsJarsAndItsFailuresComeBack() throws Exception {
    Shell shell = Shell.withProjectIn(folder);
    Files.write(folder.resolve("a.log"), lines(0, 500));
    Files.write(folder.resolve("b.log"), lines(500, 1000));
    Files.write(folder.resolve("wtmp"), Normalize.BINARY);
    String java =
        "exec \"$JAVA_HOME/bin/java\" $STAMPMILL_OPTS -Djava.io.tmpdir=\"$PWD\" -cp '"
            + flinkOnly()
            + "' ";
    String normalize;
    try (Shell.Started cluster = shell.start(java + BareCluster.class.getName());
        KafkaBroker broker = KafkaBroker.start()) {
      await("the cluster", () -> Files.readString(cluster.out()).endsWith("\n"));
      String port = Files.readString(cluster.out()).strip();
      normalize = "bin/stampmill normalize -p " + PATTERN + " --cluster 127.0.0.1:" + port;

      assertThat(shell.run(normalize + " *.log -o out --parallelism 2").succeeded().out())
          .contains("1,000", "100 NO_MATCH");
      assertThat(allLines(folder.resolve("out"))).isEqualTo(sorted(lines(0, 1000)));

      shell.run(normalize + " *.log -o lake --to parquet --partition-by day").succeeded();
      assertThat(folder.resolve("lake/events/dt=2020-09-13/part-0.parquet")).isNotEmptyFile();
      assertThat(
              shell
                  .run(normalize + " b.log a.log --sort --parallelism 2")
                  .succeeded()
                  .out()
                  .lines())
          .hasSize(900)
          .isSorted();

      shell
          .run(normalize + " wtmp -o failed --unreadable fail")
          .failed(1, "Cannot read wtmp", "binary");

      shell
          .run(normalize + " a.log -o kafka://" + broker.bootstrapServers() + "/events")
          .succeeded();
      assertThat(broker.read("events", 450)).hasSize(450);
    }
    shell.run(normalize + " a.log -o late").failed(1, "Cannot submit the job to 127.0.0.1");
  }

  private static String flinkOnly() throws IOException {
    Path target = Path.of("cli/normalize/target").toAbsolutePath();
    return Folders.list(target.resolve("lib")).stream()
        .filter(
            jar ->
                !Folders.name(jar)
                    .matches("(stampmill|jackson|picocli|parquet|jts|zstd|.*kafka).*"))
        .map(Path::toString)
        .collect(Collectors.joining(":", target.resolve("test-classes") + ":", ""));
  }
}
