package dev.stampmill.logs.follow;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.follow.Content.Packing;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds how far a log's rows are complete, and cuts a stretch there. */
final class StretchCutter {
  /** A file that is too short to plan, and has stood still this long, is read as it is. */
  private static final long PLAN_PATIENCE_MILLIS = 3_600_000;

  /** Where rows do not depend on those before them, only this much of the end is read. */
  private static final long END_BYTES = 1 << 16;

  private final FollowedLogs inputs;
  private final Consumer<String> warnings;
  private final long quietMillis;

  StretchCutter(FollowedLogs inputs, Consumer<String> warnings) {
    this.inputs = inputs;
    this.warnings = warnings;
    quietMillis = inputs.quietTime().toMillis();
  }

  /** Adds the log's new stretches, and sets when it is due again if it does not change. */
  void cut(KnownLog log, long now, List<Stretch> stretches) {
    boolean quiet = now - log.changedAt >= quietMillis;
    log.dueAt = quiet ? Long.MAX_VALUE : log.changedAt + quietMillis;
    String fault = log.damage;
    try {
      if (log.hasUnread && (quiet || log.seen.packing() != Packing.ARCHIVE)) {
        cutRows(log, now, quiet, stretches);
      }
    } catch (IOException failure) {
      fault = LogReadException.reasonOf(failure);
      if (!quiet || fault.endsWith(MovingLog.GONE)) {
        log.distrustListing();
        return;
      }
    }
    if (fault != null && quiet && !log.reported) {
      log.reported = true;
      stretches.add(Stretch.ofLoss(log, fault));
    }
  }

  private void cutRows(KnownLog log, long now, boolean quiet, List<Stretch> stretches)
      throws IOException {
    long length = log.fingerprint().length();
    boolean packed = log.seen.packing() != Packing.PLAIN;
    boolean finished = quiet && (packed || log.rotated);
    LogFile file = new MovingLog(inputs, log.seen, false).upTo(length);
    LogPlan plan = planOf(log, file, finished || now - log.changedAt >= PLAN_PATIENCE_MILLIS);
    if (plan == null) {
      if (quiet) {
        log.dueAt = log.changedAt + PLAN_PATIENCE_MILLIS;
        warnings.accept(
            Quoting.escape(file.source())
                + " waits for more lines, as its timestamps cannot be inferred yet. Give a pattern,"
                + " or date_order, to have it read now.");
      }
      return;
    }
    boolean archive = log.seen.packing() == Packing.ARCHIVE;
    // The reader of an archive reports its damage.
    log.reported |= archive && log.damage != null;
    boolean toEnd = archive || (log.damage == null && (finished || (quiet && log.endsLine)));
    LogPosition end = LogPosition.ofOffset(length);
    boolean heldBack = false;
    if (!toEnd || !(packed || plan.canSplit())) {
      try (LogReader rows =
          toEnd
              ? LogReader.resume(plan, file, log.position, Long.MAX_VALUE)
              : LogReader.tail(plan, file, nearEnd(plan, file, log), Long.MAX_VALUE)) {
        while (isRow(rows.next())) {
          // Only the position after the last row is wanted.
        }
        end = rows.position();
        heldBack = rows.heldBack();
      }
    }
    if (end.offset() > log.position.offset()) {
      stretches.add(Stretch.ofRows(log, end.offset(), plan.encode()));
      log.position = end;
    }
    log.hasUnread = heldBack;
  }

  private @Nullable LogPlan planOf(KnownLog log, LogFile file, boolean cannotWait)
      throws LogReadException {
    if (log.plan != null) {
      return LogPlan.decode(inputs.config(), log.plan);
    }
    Optional<LogPlan> settled = LogPlan.detectGrowing(inputs.config(), file);
    if (settled.isPresent()) {
      log.plan = settled.get().encode();
      return settled.get();
    }
    return cannotWait ? LogPlan.detect(inputs.config(), file) : null;
  }

  /** Returns the start of a row near the end, if the rows before it need not be read. */
  private static LogPosition nearEnd(LogPlan plan, LogFile file, KnownLog log) throws IOException {
    long start = log.fingerprint().length() - END_BYTES;
    if (!plan.canSplit() || start <= log.position.offset()) {
      return log.position;
    }
    try (LogReader rows = LogReader.open(plan, file, start, Long.MAX_VALUE)) {
      LogRow row = rows.next();
      return row != null && isRow(row) ? LogPosition.ofOffset(row.offset()) : log.position;
    }
  }

  /** A reader's dead letter for a failure is no row of the log: the failure may pass. */
  private static boolean isRow(@Nullable LogRow row) throws IOException {
    if (row != null && row.errorCode() == ErrorCode.UNREADABLE) {
      ParseError error = Objects.requireNonNull(row.error());
      throw new IOException(
          error.message().replace("Cannot read " + Quoting.escape(row.source()) + ": ", ""));
    }
    return row != null;
  }
}
