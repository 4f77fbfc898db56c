package dev.stampmill.internal.infer;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.internal.auto.ExistenceCheck;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.engine.GeneralParser;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.syntax.Syntaxes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern run on the sample by the parser that users will run it with. */
final class CandidatePattern {
  private final @Nullable GeneralParser parser;

  CandidatePattern(List<String> alternatives, Options options) {
    parser = compile(alternatives, options);
  }

  private static @Nullable GeneralParser compile(List<String> alternatives, Options options) {
    if (alternatives.isEmpty()) {
      return null;
    }
    try {
      // Joined and split again, as it will be: the rows' own text may hold the separator.
      CompiledPattern pattern =
          CompiledPattern.of(Syntaxes.split(Syntaxes.join(alternatives)), options);
      pattern.checkParses(ExistenceCheck.TARGET, true);
      return new GeneralParser(
          pattern, ExistenceCheck.TARGET, new Reference(pattern.settings()), new Outcome());
    } catch (PatternException e) {
      // Text from the rows made it no pattern, so it reads nothing.
      return null;
    }
  }

  boolean reads(Row row) {
    return parser != null && parser.parse(row.bytes, 0, row.bytes.length);
  }

  /** Tells whether the row's value comes from this timestamp. */
  boolean takesValueFrom(Occurrence occurrence) {
    if (parser == null || !reads(occurrence.row())) {
      return false;
    }
    Fields fields = parser.fields();
    int start = fields.start(Field.first(fields.present()));
    return start >= occurrence.stamp().start() && start < occurrence.stamp().end();
  }
}
