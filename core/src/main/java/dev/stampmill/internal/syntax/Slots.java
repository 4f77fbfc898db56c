package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.program.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of a pattern in the order written, each with the text that joins it to the last. */
final class Slots {
  /**
   * One field.
   *
   * @param joint the text since the token before, without quotes and brackets
   * @param alone whether its token has no other field, unlike {@code %T}
   */
  record Slot(Source.Token token, Step.Directive step, String joint, boolean alone) {}

  private final List<Slot> slots = new ArrayList<>();

  Slots(Source source) {
    int done = 0;
    for (Source.Token token : source.tokens()) {
      List<Step> fields =
          Steps.printed(token.steps()).stream().filter(Step.Directive.class::isInstance).toList();
      for (Step step : fields) {
        String joint = source.pattern().substring(Math.min(done, token.start()), token.start());
        slots.add(
            new Slot(
                token,
                (Step.Directive) step,
                joint.replaceAll("['\"\\[\\]]", ""),
                fields.size() == 1));
        done = token.end();
      }
    }
  }

  Slot get(int index) {
    return slots.get(index);
  }

  IntStream indexes() {
    return IntStream.range(0, slots.size());
  }

  /** Tells whether there is a slot at an index, and it reads one of the fields. */
  boolean is(int index, long fields) {
    return index >= 0
        && index < slots.size()
        && (Program.fieldsOf(slots.get(index).step()) & fields) != 0;
  }

  /** Tells whether there is a slot at an index, and the given text leads up to it. */
  boolean follows(int index, String joint) {
    return index > 0 && index < slots.size() && slots.get(index).joint().equals(joint);
  }

  /** Returns the index of the first slot that reads one of the fields, or -1. */
  int first(long fields) {
    return indexes().filter(index -> is(index, fields)).findFirst().orElse(-1);
  }

  boolean has(long fields) {
    return first(fields) >= 0;
  }

  long count(long fields) {
    return indexes().filter(index -> is(index, fields)).count();
  }
}
