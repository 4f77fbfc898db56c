package dev.stampmill.logs.follow;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds how far a log's rows are complete, and cuts a stretch there. */
final class StretchCutter {
  /** A file that is too short to plan, and has stood still this long, is read as it is. */
  private static final long PLAN_PATIENCE_MILLIS = 3_600_000;

  /** The plan of a log of this length is kept. */
  private static final long SETTLING_BYTES = 1 << 14;

  /**
   * A longer log whose dates can still be read in two ways gives dead letters, which get noticed.
   */
  private static final long LONGEST_UNDECIDED = 1 << 20;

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
    if (log.seen.packing() == Packing.ARCHIVE) {
      // Its reader reports the damage, and goes on with the next file in it.
      log.reported |= log.damage != null;
      handOut(log, plan, endOfArchive(plan, file, log.position), false, stretches);
      return;
    }
    boolean toEnd = log.damage == null && (finished || (quiet && log.endsLine));
    if (toEnd && (packed || plan.canSplit())) {
      handOut(log, plan, LogPosition.ofOffset(length), false, stretches);
      return;
    }
    try (LogReader rows =
        toEnd
            ? LogReader.resume(plan, file, log.position, Long.MAX_VALUE)
            : LogReader.tail(plan, file, nearEnd(plan, file, log), Long.MAX_VALUE)) {
      while (isRow(rows.next())) {
        // Only the position after the last row is wanted.
      }
      handOut(log, plan, rows.position(), rows.heldBack(), stretches);
    }
  }

  private static void handOut(
      KnownLog log, LogPlan plan, LogPosition end, boolean heldBack, List<Stretch> stretches) {
    if (end.offset() > log.position.offset()) {
      stretches.add(Stretch.ofRows(log, end.offset(), plan.encode()));
      // What a reader remembers is of no use under another plan.
      log.position = log.plan == null ? LogPosition.ofOffset(end.offset()) : end;
    }
    log.hasUnread = heldBack;
  }

  private static LogPosition endOfArchive(LogPlan plan, LogFile file, LogPosition from)
      throws IOException {
    try (LogReader rows = LogReader.resume(plan, file, from, Long.MAX_VALUE)) {
      while (rows.next() != null) {
        // An archive's offsets count its files too, so only a reader can tell the last one.
      }
      return rows.position();
    }
  }

  /**
   * Returns the plan for the log's new rows, or null if they must wait. A plan from a few lines, or
   * one that gives no row a time, is made afresh as the log grows.
   */
  private @Nullable LogPlan planOf(KnownLog log, LogFile file, boolean cannotWait)
      throws LogReadException {
    if (log.plan != null) {
      return LogPlan.decode(inputs.config(), log.plan);
    }
    LogPlan plan = LogPlan.detectGrowing(inputs.config(), file).orElse(null);
    if (plan == null) {
      return cannotWait ? LogPlan.detect(inputs.config(), file) : null;
    }
    if (plan.problem().isEmpty() && log.fingerprint().length() >= SETTLING_BYTES) {
      log.plan = plan.encode();
    }
    boolean undecided =
        plan.inferred().ambiguity() != null && log.fingerprint().length() < LONGEST_UNDECIDED;
    return undecided && !cannotWait ? null : plan;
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
