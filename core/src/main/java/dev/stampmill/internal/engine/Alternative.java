package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.auto.AutoScanner;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Scanners;
import dev.stampmill.internal.scan.TextScanner;
import dev.stampmill.internal.syntax.Syntaxes;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a pattern, compiled. Immutable.
 *
 * @param program its steps, or null for {@code {auto}}
 */
public record Alternative(
    String text, @Nullable Program program, BiFunction<Target, Reference, TextScanner> scanners) {
  /**
   * Tells whether it must not stop short of a time of day, as a pattern that is written out may.
   */
  boolean readsAllOfTime() {
    return program == null || text.contains("{ISO:") || text.contains("{ASN1:");
  }

  static Alternative compile(String text, Settings settings) {
    if (text.strip().equals(Syntaxes.AUTO)) {
      return new Alternative(
          text, null, (target, reference) -> new AutoScanner(settings, target, reference));
    }
    Program program = Syntaxes.compile(text, settings);
    TextScanner scanner = Scanners.of(program, settings);
    return new Alternative(text, program, (target, reference) -> scanner);
  }
}
