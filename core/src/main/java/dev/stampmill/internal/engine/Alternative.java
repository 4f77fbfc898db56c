package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.auto.AutoScanner;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.scan.Scanners;
import dev.stampmill.internal.scan.TextScanner;
import dev.stampmill.internal.syntax.Syntaxes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a pattern, compiled. Immutable.
 *
 * @param program its steps, or null for {@code {auto}}
 */
public record Alternative(
    String text, @Nullable Program program, Function<Target, TextScanner> scanners) {
  static Alternative compile(String text, Settings settings) {
    if (text.strip().equals(Syntaxes.AUTO)) {
      return new Alternative(text, null, target -> new AutoScanner(settings, target));
    }
    Program program = Syntaxes.compile(text, settings);
    TextScanner scanner = Scanners.of(program, settings);
    return new Alternative(text, program, target -> scanner);
  }
}
