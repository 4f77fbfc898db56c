package dev.stampmill.cli.normalize.run;

import dev.stampmill.PatternException;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.normalize.output.WriteException;
import dev.stampmill.logs.ErrorRateException;
import dev.stampmill.logs.LogReadException;
import java.util.function.UnaryOperator;

/** Finds the sentence that a user needs in a chain of exceptions. */
public final class Failures {
  private Failures() {}

  /** The first message that is our own, or else that of the innermost cause. */
  public static String describe(Throwable failure) {
    return describe(failure, UnaryOperator.identity());
  }

  /** The same, for a chain whose links must first be unpacked. */
  public static String describe(Throwable failure, UnaryOperator<Throwable> unpack) {
    Throwable cause = unpack.apply(failure);
    if (cause instanceof CommandFailure || cause instanceof WriteException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof LogReadException
        || cause instanceof ErrorRateException
        || cause instanceof PatternException) {
      return OptionFlags.inFlagWords(String.valueOf(cause.getMessage()));
    }
    if (cause.getCause() != null) {
      return describe(cause.getCause(), unpack);
    }
    return cause.getMessage() == null || cause instanceof Error
        ? cause.toString()
        : cause.getMessage();
  }
}
