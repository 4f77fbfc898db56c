package dev.stampmill.integration.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Nothing of Stampmill's keeps a finished job's class loader, wherever the jar lies. */
class ClassLoadersIT {
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

  @Test
  void withTheJarInTheClustersLib() throws Exception {
    try (URLClassLoader lib = new URLClassLoader(new URL[] {jar("stampmill.jar")}, JDK)) {
      awaitCollection(runJob(lib, jar("user.jar")));
    }
  }

  @Test
  void withTheJarSentAlongWithTheJob() throws Exception {
    WeakReference<ClassLoader> loader = runJob(JDK, jar("stampmill.jar"), jar("user.jar"));

    // Java 17 holds on to the last record types whose equals and hashCode it linked: replace them.
    record Part() {}
    record Whole(Part part) {}
    assertThat(new Whole(new Part()))
        .isEqualTo(new Whole(new Part()))
        .hasSameHashCodeAs(new Whole(new Part()));

    awaitCollection(loader);
  }

  private static URL jar(String property) throws IOException {
    return Path.of(System.getProperty(property)).toUri().toURL();
  }

  /** Runs on this thread, which lives on as a pooled one does. */
  private static WeakReference<ClassLoader> runJob(ClassLoader parent, URL... jars)
      throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(jars, parent)) {
      Thread.currentThread().setContextClassLoader(loader);
      Class<?> job = loader.loadClass("dev.stampmill.integration.flink.FillCaches");
      List<?> times = (List<?>) ((Supplier<?>) job.getConstructor().newInstance()).get();
      assertThat(times).isNotEmpty().allMatch(Instant.parse("2021-03-04T05:06:07Z")::equals);
      return new WeakReference<>(loader);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static void awaitCollection(WeakReference<ClassLoader> loader) {
    await()
        .atMost(ProcessCluster.PATIENCE)
        .until(
            () -> {
              System.gc();
              return loader.get() == null;
            });
  }
}
