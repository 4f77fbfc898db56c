package dev.stampmill.internal.engine;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.internal.chronology.Calendars;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.resolve.TimeLimits;
import dev.stampmill.internal.syntax.Mistakes;
import dev.stampmill.internal.syntax.Syntaxes;
import dev.stampmill.support.BoundedCache;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A pattern's alternatives and options, compiled. Immutable, and shared through a cache. */
public final class CompiledPattern {
  private record Source(List<String> alternatives, Options options) {}

  private static final BoundedCache<Source, CompiledPattern> CACHE = new BoundedCache<>(512);

  private final Settings settings;
  private final List<Alternative> alternatives;
  private final String text;

  private CompiledPattern(Source source) {
    settings = Settings.of(source.options());
    Calendars.system(settings);
    text = Syntaxes.join(source.alternatives());
    if (source.alternatives().size() > 1 && source.alternatives().contains("")) {
      throw Syntaxes.mistake(text, "an alternative is empty");
    }
    alternatives =
        source.alternatives().stream().map(each -> Alternative.compile(each, settings)).toList();
  }

  public static CompiledPattern of(List<String> alternatives, Options options) {
    Syntaxes.checkLimits(alternatives);
    Source source = new Source(List.copyOf(alternatives), options);
    // The cache outlives jobs, so it must not hold on to a user's classes.
    boolean usersCode =
        options.zoneResolver().isPresent()
            || options.syntax().isPresent()
            || !options.parsers().isEmpty();
    return usersCode ? new CompiledPattern(source) : CACHE.get(source, CompiledPattern::new);
  }

  public Settings settings() {
    return settings;
  }

  public List<Alternative> alternatives() {
    return alternatives;
  }

  public String text() {
    return text;
  }

  public int fractionDigits() {
    return alternatives.stream()
        .map(Alternative::program)
        .mapToInt(program -> program == null ? 9 : program.fractionDigits())
        .max()
        .orElseThrow();
  }

  /** Refuses a pattern that cannot be right for a target. */
  public void checkParses(Target target, boolean rowReference) {
    TimeLimits.check(settings, rowReference);
    for (Alternative alternative : alternatives) {
      if (alternative.program() != null) {
        Mistakes.checkParses(alternative.program(), target, settings, rowReference);
      }
    }
  }

  /** Returns the first mistake that shows in an alternative's printed text. */
  public Optional<PatternException> mistake() {
    return alternatives.stream()
        .map(Alternative::program)
        .filter(Objects::nonNull)
        .flatMap(program -> Mistakes.inPrinting(program, settings).stream())
        .findFirst();
  }

  /** Returns the program that prints: the first alternative's. */
  public Program printed() {
    Program program = alternatives.get(0).program();
    if (program == null) {
      throw Syntaxes.mistake(
          text, "{auto} only reads; to print, write a pattern such as {RFC3339}");
    }
    return program;
  }
}
