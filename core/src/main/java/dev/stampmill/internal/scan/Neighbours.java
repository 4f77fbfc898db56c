package dev.stampmill.internal.scan;

import dev.stampmill.internal.Folding;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps around a step, nearest first. With no backtracking, they decide where its text ends.
 */
record Neighbours(List<Step> before, List<Step> after) {
  static final Neighbours NONE = new Neighbours(List.of(), List.of());

  /**
   * More than any run of digits has parts. Without a limit, compiling would take quadratic time.
   */
  private static final int SEEN = 32;

  /** Returns the neighbours of one step of a list that has these neighbours itself. */
  Neighbours around(List<Step> steps, int index) {
    List<Step> earlier = new ArrayList<>(steps.subList(Math.max(0, index - SEEN), index));
    Collections.reverse(earlier);
    earlier.addAll(before);
    List<Step> later =
        new ArrayList<>(steps.subList(index + 1, Math.min(steps.size(), index + 1 + SEEN)));
    later.addAll(after);
    return new Neighbours(earlier, later);
  }

  @Nullable Step next() {
    return after.isEmpty() ? null : after.get(0);
  }

  /** Returns the literal that comes next, in an optional part too, or "". */
  String nextLiteral() {
    Step next = next();
    while (next instanceof Step.Choice choice && !choice.read().get(0).isEmpty()) {
      next = choice.read().get(0).get(0);
    }
    return next instanceof Step.Literal literal ? Folding.STANDARD.fold(literal.text()) : "";
  }

  /** Tells whether a match may end with this step. */
  boolean mayBeLast() {
    return after.stream().allMatch(Neighbours::mayBeEmpty);
  }

  /** Tells whether the nearest field before this step is of the time of day, or is its zone. */
  boolean afterTime() {
    long nearest =
        before.stream()
            .mapToLong(Program::fieldsOf)
            .filter(each -> each != 0)
            .findFirst()
            .orElse(0);
    return (nearest & (Field.TIME | Field.ZONE)) != 0;
  }

  boolean afterBlank() {
    Step previous = before.isEmpty() ? null : before.get(0);
    return previous instanceof Step.Blank
        || (previous instanceof Step.Choice choice
            && choice.read().get(0).stream().anyMatch(Step.Skip.class::isInstance));
  }

  boolean touchesNext() {
    return digitAtEdge(after, true);
  }

  boolean touchesPrevious() {
    return digitAtEdge(before, false);
  }

  /** Returns the widths of the numbers that come next with nothing between them. */
  List<Integer> nextWidths() {
    return after.stream()
        .takeWhile(Step.Numeric.class::isInstance)
        .map(step -> ((Step.Numeric) step).mostDigits())
        .toList();
  }

  private static boolean digitAtEdge(List<Step> nearestFirst, boolean start) {
    for (Step step : nearestFirst) {
      if (digitAtEdge(step, start)) {
        return true;
      }
      if (!mayBeEmpty(step)) {
        return false;
      }
    }
    return false;
  }

  private static boolean digitAtEdge(Step step, boolean start) {
    if (step instanceof Step.Literal literal) {
      return Utf8.isDigit(literal.text().charAt(start ? 0 : literal.text().length() - 1));
    } else if (step instanceof Step.Fraction fraction) {
      return !start || !fraction.dotted();
    } else if (step instanceof Step.Choice choice) {
      return choice.read().stream().anyMatch(branch -> digitAtEdge(fromEdge(branch, start), start));
    } else if (step instanceof Step.Padded padded) {
      return digitAtEdge(fromEdge(padded.steps(), start), start);
    }
    return step instanceof Step.Numeric
        || step instanceof Step.Epoch
        || step instanceof Step.Count
        || (!start && step instanceof Step.Offset);
  }

  private static List<Step> fromEdge(List<Step> steps, boolean start) {
    List<Step> ordered = new ArrayList<>(steps);
    if (!start) {
      Collections.reverse(ordered);
    }
    return ordered;
  }

  private static boolean mayBeEmpty(Step step) {
    return (step instanceof Step.Fraction fraction && fraction.dotted())
        || (step instanceof Step.Choice choice && choice.isOptional());
  }
}
