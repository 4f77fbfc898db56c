package dev.stampmill.cli.normalize;

import dev.stampmill.PatternException;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.logs.ErrorRateException;
import dev.stampmill.logs.LogReadException;
import org.apache.flink.util.SerializedThrowable;

/** Finds the sentence that a user needs in the chain of exceptions that Flink reports. */
final class JobFailures {
  private JobFailures() {}

  /** The first message that is our own, or else that of the innermost cause. */
  static String describe(Throwable failure) {
    Throwable cause = SerializedThrowable.get(failure, JobFailures.class.getClassLoader());
    if (cause instanceof CommandFailure
        || cause instanceof LogReadException
        || cause instanceof JsonLinesFormat.WriteException
        || cause instanceof ErrorRateException
        || cause instanceof PatternException) {
      return OptionFlags.inFlagWords(String.valueOf(cause.getMessage()));
    }
    if (cause.getCause() != null) {
      return describe(cause.getCause());
    }
    return cause.getMessage() == null || cause instanceof Error
        ? cause.toString()
        : cause.getMessage();
  }
}
