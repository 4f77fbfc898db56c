package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.AutoParser;
import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParseResult;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnParsersTest {
  /** Claims every text that starts with 2021. */
  private record Fixed(String name, String behaviour) implements AutoParser {
    @Override
    public boolean preflight(CharSequence text) {
      return text.toString().startsWith("2021");
    }

    @Override
    public @Nullable TemporalAccessor parse(CharSequence text, Target target, Options options) {
      return switch (behaviour) {
        case "pass" -> null;
        case "throw" -> throw new IllegalStateException("out of\norder");
        case "unlinked" -> throw new NoClassDefFoundError("Missing");
        case "instant" -> Instant.parse("1969-12-31T23:59:58.250Z");
        case "zoned" -> ZonedDateTime.parse("2000-01-01T00:00+01:00[Europe/Paris]");
        case "far" -> Instant.MAX;
        case "time" -> LocalTime.NOON;
        default -> LocalDate.parse(behaviour);
      };
    }
  }

  /** Claims every text. */
  public static final class Service implements AutoParser {
    private static final long serialVersionUID = 1L;

    @Override
    public String name() {
      return "service";
    }

    @Override
    public boolean preflight(CharSequence text) {
      return true;
    }

    @Override
    public TemporalAccessor parse(CharSequence text, Target target, Options options) {
      return Instant.EPOCH;
    }
  }

  private static Options with(String behaviour, String options) {
    return Options.parse(options).withParser(new Fixed("own", behaviour));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2000-01-01 | ''                     | 2000-01-01T00:00:00Z
          2000-01-01 | zone=+01:00            | 1999-12-31T23:00:00Z
          2000-01-01 | min_time=2001-01-01    | OUT_OF_BOUNDS
          2000-01-01 | parsers=tokenizer,own  | 2021-03-04T00:00:00Z
          pass       | ''                     | 2021-03-04T00:00:00Z
          pass       | parsers=own            | NO_MATCH
          instant    | zone=+01:00            | 1969-12-31T23:59:58.250Z
          zoned      | ''                     | 1999-12-31T23:00:00Z
          far        | ''                     | OUT_OF_RANGE
          time       | year=2021              | MISSING_FIELD
          throw      | ''                     | UNEXPECTED_TEXT
          unlinked   | ''                     | UNEXPECTED_TEXT
          """)
  void theOptionsApplyToItsValue(String behaviour, String options, String expected) {
    assertThat(Answers.auto("2021-03-04", with(behaviour, options))).isEqualTo(expected);
  }

  @Test
  void whatItThrowsIsTheRowsError() {
    ParseResult result = DateTimePattern.compile("{auto}", with("throw", "")).tryParse("2021");

    assertThat(result.error().message()).contains("\"own\"", "out of\\norder");
  }

  @Test
  void inALineItIsOfferedWords() {
    assertThat(Answers.auto("a2021 b [c] 2021x d", with("2000-01-01", "match=anywhere")))
        .isEqualTo("2000-01-01T00:00:00Z");
  }

  @Test
  void aLearntLayoutDoesNotPassItBy() {
    DateTimeParser parser = DateTimePattern.compile("{auto}", with("1970-01-01", "")).newParser();
    for (int i = 0; i < 1000; i++) {
      parser.parse("2020-03-04");
    }

    assertThat(parser.parse("2021-03-04")).isTrue();
    assertThat(parser.epochSecond()).isZero();
  }

  @Test
  void mistakesInTheChainAreRefusedBeforeAnyRow() {
    assertRefused(Options.parse("parsers=tokeniser"), "did you mean tokenizer");
    assertRefused(Options.parse("parsers=serial"), "needs the option serial");
    assertRefused(Options.NONE.withParser(new Fixed("epoch", "pass")), "Two parsers");
  }

  private static void assertRefused(Options options, String words) {
    assertThatThrownBy(() -> DateTimePattern.compile("{auto}", options).newParser())
        .isInstanceOf(PatternException.class)
        .hasMessageContaining(words);
  }

  @Test
  void servicesComeLastAndOnlyFromTheContextClassLoader(@TempDir Path folder) throws IOException {
    withService(
        folder,
        Service.class.getName(),
        () -> {
          assertThat(Answers.auto("n/a", Options.NONE)).isEqualTo("1970-01-01T00:00:00Z");
          assertThat(Answers.auto("2021-03-04", Options.NONE)).isEqualTo("2021-03-04T00:00:00Z");
          assertThat(Answers.auto("03/04/2021", Options.NONE)).isEqualTo("AMBIGUOUS");
          assertThat(Answers.auto("2021-03-04", Options.parse("parsers=service,tokenizer")))
              .isEqualTo("1970-01-01T00:00:00Z");
        });

    assertThat(Answers.auto("n/a", Options.NONE)).isEqualTo("NO_MATCH");
  }

  @Test
  void aServiceThatCannotBeLoadedIsNamed(@TempDir Path folder) throws IOException {
    withService(folder, "example.Missing", () -> assertRefused(Options.NONE, "example.Missing"));
  }

  private static void withService(Path folder, String name, Runnable test) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(AutoParser.class.getName()), name);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      test.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
