package dev.stampmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"parse", "explain", "infer"})
  void manualIsTrue(String command) throws Exception {
    Manual.checkExamplesOf(command, folder);
  }

  @Test
  void runsThroughAChainOfLinksFromAnotherFolder() throws Exception {
    Run run =
        Shell.withProjectIn(folder)
            .run(
                "mkdir 'a b' && ln -s '"
                    + Shell.LAUNCHER
                    + "' 'a b/one' && ln -s 'a b/one' two && ./two -V && rm two 'a b/one'");
    assertThat(run.succeeded().out()).matches("stampmill \\d+\\.\\d+.*\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void readsArgumentsThatAreNotAsciiInTheCLocale() throws Exception {
    String value = "$'4 f\\303\\251vrier 2021'";
    Run run =
        Shell.withProjectIn(folder)
            .run("LC_ALL=C bin/stampmill parse '%d %B %Y' --locale fr " + value);
    assertThat(run.succeeded().out()).isEqualTo("2021-02-04T00:00:00Z\n");
  }

  @Test
  void passesSettingsToTheJvm() throws Exception {
    Run run =
        Shell.withProjectIn(folder)
            .run("JAVA_OPTS='-Xmx77m -XX:+UseG1GC -XX:+PrintCommandLineFlags' bin/stampmill -V");
    assertThat(run.succeeded().out()).contains("MaxHeapSize=" + (77 << 20), "+UseG1GC");
  }

  @Test
  void missingJavaIsExplained() throws Exception {
    Shell.withProjectIn(folder).run("JAVA_HOME=/absent bin/stampmill -V").failed(1, "Java 17");
  }
}
