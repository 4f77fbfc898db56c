package dev.stampmill.internal.resolve;

import dev.stampmill.ErrorCode;
import dev.stampmill.PatternException;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options {@code min_time}, {@code max_time} and {@code max_future}. */
public final class TimeLimits {
  private final Instant earliest;
  private final Instant latest;
  private final @Nullable Duration future;
  private final boolean any;
  private final Reference reference;
  private final Failure.Wording tooEarly;
  private final Failure.Wording tooLate;
  private final Failure.Wording tooFarAhead;

  public TimeLimits(Settings settings, Reference reference) {
    this.reference = reference;
    earliest = Objects.requireNonNullElse(settings.minTime(), Instant.MIN);
    latest = Objects.requireNonNullElse(settings.maxTime(), Instant.MAX);
    future = settings.maxFuture();
    any = settings.minTime() != null || settings.maxTime() != null || future != null;
    tooEarly =
        (second, nano, text) ->
            Instant.ofEpochSecond(second, nano) + " is before min_time, " + earliest;
    tooLate =
        (second, nano, text) ->
            Instant.ofEpochSecond(second, nano) + " is after max_time, " + latest;
    tooFarAhead =
        (second, from, text) ->
            Instant.ofEpochSecond(second)
                + " is more than max_future, "
                + future
                + ", after "
                + Instant.ofEpochSecond(from);
  }

  /** Refuses bounds that no row could be judged by. */
  public static void check(Settings settings, boolean rowReference) {
    if (settings.maxFuture() != null && !rowReference && !settings.has(OptionKey.REFERENCE_TIME)) {
      throw new PatternException("Option max_future counts from reference_time; set that too");
    }
    Instant earliest = settings.minTime();
    Instant latest = settings.maxTime();
    if (earliest != null && latest != null && earliest.isAfter(latest)) {
      throw new PatternException("Option min_time is after max_time, so no text could be read");
    }
  }

  public boolean isSet() {
    return any;
  }

  /** Tells whether all of a second lies within the bounds, with a second to spare. */
  public boolean surelyHolds(long second) {
    if (second <= earliest.getEpochSecond() || second >= latest.getEpochSecond()) {
      return false;
    }
    return future == null || second - future.toSeconds() < reference.second();
  }

  boolean check(long second, int nano, Fields fields) {
    if (isAfter(earliest.getEpochSecond(), earliest.getNano(), second, nano)) {
      return fields.fail(ErrorCode.OUT_OF_BOUNDS, tooEarly, second, nano);
    }
    if (isAfter(second, nano, latest.getEpochSecond(), latest.getNano())) {
      return fields.fail(ErrorCode.OUT_OF_BOUNDS, tooLate, second, nano);
    }
    if (future == null) {
      return true;
    }
    long from = reference.second();
    if (from == Reference.NONE) {
      return fields.fail(
          ErrorCode.MISSING_FIELD,
          (one, other, text) -> "max_future needs a reference time, and this row has none",
          0,
          0);
    }
    int nanos = reference.nano() + future.toNanosPart();
    return !isAfter(
            second, nano, from + future.toSeconds() + nanos / 1_000_000_000, nanos % 1_000_000_000)
        || fields.fail(ErrorCode.OUT_OF_BOUNDS, tooFarAhead, second, from);
  }

  static boolean isAfter(long second, int nano, long otherSecond, int otherNano) {
    return second > otherSecond || (second == otherSecond && nano > otherNano);
  }
}
