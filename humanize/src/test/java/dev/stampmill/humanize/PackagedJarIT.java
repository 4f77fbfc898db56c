package dev.stampmill.humanize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.calendar.DateMath;
import dev.stampmill.calendar.Durations;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar as users get it: relocated, and with most of ICU's data left out. */
class PackagedJarIT {
  private static final Path JAR = Path.of(System.getProperty("humanize.jar"));

  /** A line of phrases for each of the JDK's locales, from whichever ICU its class loader has. */
  public static final class Phrases implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      return Arrays.stream(Locale.getAvailableLocales())
          .filter(locale -> !locale.getLanguage().isEmpty())
          .map(Locale::toLanguageTag)
          .sorted()
          .map(tag -> tag + ": " + phrases(DateMath.of(Options.NONE.with("locale", tag))))
          .toList();
    }

    private static String phrases(DateMath math) {
      return Stream.of("PT0S", "PT2S", "-PT5M", "PT21H", "-P1D", "P3D", "-P2M", "P1Y")
              .map(distance -> Instant.EPOCH.plus(Durations.parse(distance)))
              .map(value -> math.relative(value, Instant.EPOCH))
              .toList()
          + math.humanize(Durations.parse("-P1Y2M3W4DT5H6M7.00125S"))
          + math.humanize(Duration.ZERO);
    }
  }

  @Test
  void saysWhatAllOfIcuSaysInEveryLocaleWhateverTheDefault() throws Exception {
    List<String> expected = new Phrases().get();
    URL[] classPath = {JAR.toUri().toURL(), locationOf(DateMath.class), locationOf(Phrases.class)};
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("uk-UA"));
    try (URLClassLoader loader =
        new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      Object packaged = loader.loadClass(Phrases.class.getName()).getConstructor().newInstance();
      assertThat((List<?>) ((Supplier<?>) packaged).get())
          .map(Object::toString)
          .hasSizeGreaterThan(500)
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void isSmallAndCannotClashWithAnotherIcu() throws IOException {
    assertThat(Files.size(JAR)).isLessThan(7_000_000);
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .allMatch(
              name -> name.startsWith("dev/stampmill/humanize/") || name.startsWith("META-INF/"));
    }
  }

  @Test
  void carriesTheLicenceOfWhatItBundles() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      ZipEntry licence = jar.getEntry("META-INF/LICENSE-ICU");
      assertThat(licence).isNotNull();
      assertThat(new String(jar.getInputStream(licence).readAllBytes(), UTF_8))
          .contains("UNICODE LICENSE V3", "International Business Machines Corporation");
      // These would need further notices.
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.endsWith(".dict") || name.endsWith("/zoneinfo64.res"));
    }
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
