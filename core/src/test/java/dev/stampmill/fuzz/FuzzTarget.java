package dev.stampmill.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import java.util.Locale;
import java.util.function.Consumer;

/** What {@code tools/fuzz} runs under Jazzer. A target throws for a finding. */
@SuppressWarnings("ImmutableEnumChecker") // The checks are stateless functions.
public enum FuzzTarget {
  STRFTIME(input -> compile(input, "strftime")),
  MNEMONIC(input -> compile(input, "mnemonic")),
  JAVA(input -> compile(input, "java")),
  POSTGRES(input -> compile(input, "postgres")),
  MYSQL(input -> compile(input, "mysql")),
  JODA(input -> compile(input, "joda")),
  GO(input -> compile(input, "go")),
  EXPLAIN(input -> Checks.explain(input.compile())),
  SCANNERS(LayoutCheck::run),
  /** The same, in a JVM with the Vector API. */
  VECTORS(LayoutCheck::run),
  AUTO(FuzzTarget::readWithNoPattern),
  OPTIONS(FuzzTarget::parseOptions);

  private static FuzzTarget chosen;

  private final Consumer<Input> check;

  FuzzTarget(Consumer<Input> check) {
    this.check = check;
  }

  static FuzzTarget named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Jazzer calls this once, with the target's name. */
  public static void fuzzerInitialize(String[] arguments) {
    chosen = named(arguments[0]);
  }

  /** Jazzer calls this with each input. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    chosen.run(bytes);
  }

  void run(byte[] bytes) {
    try {
      check.accept(new Input(bytes));
    } catch (PatternException e) {
      Checks.checkMessage(e.getMessage());
    }
  }

  private static void compile(Input input, String syntax) {
    Options options = input.options().with("syntax", syntax);
    Checks.usePattern(() -> DateTimePattern.compile(input.pattern(), options), input.text());
  }

  private static void readWithNoPattern(Input input) {
    Checks.usePattern(() -> DateTimePattern.compile("{auto}", input.options()), input.text());
    LayoutCheck.compare(DateTimePattern.compile("{auto}", input.options()), input);
  }

  private static void parseOptions(Input input) {
    Options options = input.options();
    Checks.requireSame(Options.parse(options.toString()), options);
    Checks.usePattern(() -> DateTimePattern.compile("%c %a %b %p %Z", options), input.text());
    Checks.usePattern(input::compile, input.text());
    Options unused = options.with(input.pattern(), new String(input.rest(), UTF_8));
  }
}
