package dev.stampmill.internal.infer;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.internal.syntax.Syntaxes;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Chooses the pattern for a sample, and measures it there. */
record Inference(Options given, boolean lines, List<Row> rows, long total) {
  private static final int MOST_MISFITS = 5;

  InferredPattern result() {
    Options options = given.withDefault("match", lines ? "anywhere" : "whole");
    Choice choice =
        lines
            ? new LinePatterns(rows, options).choose()
            : new ValuePatterns(rows, options).choose();
    Trial trial = new Trial(choice.alternatives(), options);
    boolean open = choice.ambiguity() != null;
    Map<Boolean, List<Row>> fitting =
        rows.stream()
            .collect(Collectors.partitioningBy(row -> trial.reads(row) || (open && isValid(row))));
    long matched = Math.round(Row.weight(fitting.getOrDefault(true, List.of())));
    return new InferredPattern(
        open || matched == 0 ? null : Syntaxes.join(choice.alternatives()),
        matched,
        total,
        choice.ambiguity(),
        fitting.getOrDefault(false, List.of()).stream()
            .limit(MOST_MISFITS)
            .map(row -> row.text)
            .toList());
  }

  private static boolean isValid(Row row) {
    return row.stamps.stream().anyMatch(stamp -> stamp.is(Stamp.Trait.VALID));
  }
}
