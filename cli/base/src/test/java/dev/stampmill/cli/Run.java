package dev.stampmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.Function;

/** What a command printed, and how it ended. */
public record Run(int exitCode, String out, String err) {
  /** Runs a command that needs no engine, in this process. */
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** The same, with text on standard input. */
  public static Run withInput(String input, Object... arguments) {
    return on(terminal -> new Object[0], input.getBytes(UTF_8), arguments);
  }

  /** Runs a command line in this process, with an engine's commands. */
  public static Run on(Function<Terminal, Object[]> commands, byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = Terminal.of(new ByteArrayInputStream(input), out, err, false);
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int exitCode = Stampmill.run(terminal, words, commands.apply(terminal));
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts exit code 0. */
  public Run succeeded() {
    assertThat(exitCode).as("%s", this).isZero();
    return this;
  }

  /** Asserts an exit code, and a message with these parts and no stack trace. */
  public Run failed(int expectedCode, String... messageParts) {
    assertThat(exitCode).as("%s", this).isEqualTo(expectedCode);
    assertThat(err).contains(messageParts).doesNotContain("\tat ");
    return this;
  }
}
