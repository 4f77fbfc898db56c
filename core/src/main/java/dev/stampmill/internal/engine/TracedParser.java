package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.fast.Definition;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.scan.Trace;

/** A second general parser, which checks layouts without disturbing the row that is being read. */
final class TracedParser implements Definition {
  private final Outcome outcome = new Outcome();
  private final Trace trace = new Trace();
  private final GeneralParser general;

  TracedParser(CompiledPattern pattern, Target target, Reference reference) {
    general = new GeneralParser(pattern, target, reference, outcome);
    general.recordIn(trace);
  }

  @Override
  public boolean parse(byte[] data, int from, int to) {
    trace.clear();
    return general.parse(data, from, to);
  }

  @Override
  public Outcome outcome() {
    return outcome;
  }

  @Override
  public Trace trace() {
    return trace;
  }
}
