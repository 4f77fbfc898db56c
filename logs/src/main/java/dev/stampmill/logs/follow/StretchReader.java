package dev.stampmill.logs.follow;

import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a {@link Stretch}. One thread uses it. */
public final class StretchReader implements Closeable {
  private final Stretch stretch;
  private final MovingLog log;
  private final boolean failsOnLoss;
  private @Nullable LogReader rows;
  private @Nullable LogRow loss;
  private boolean finished;

  StretchReader(Stretch stretch, FollowedLogs inputs) throws LogReadException {
    this.stretch = stretch;
    log = new MovingLog(inputs, stretch.seen, true);
    failsOnLoss = !inputs.config().options().get("unreadable").orElse("").equals("dead_letter");
    if (stretch.loss) {
      loss = lost(new LogReadException(stretch.source(), stretch.planOrReason));
      return;
    }
    try {
      rows =
          LogReader.resume(
              LogPlan.decode(inputs.config(), stretch.planOrReason),
              log.upTo(stretch.end),
              stretch.from,
              stretch.end);
    } catch (LogReadException failure) {
      loss = lost(failure);
    }
  }

  private LogRow lost(LogReadException failure) throws LogReadException {
    if (failsOnLoss || Thread.currentThread().isInterrupted()) {
      throw failure;
    }
    long offset = rows == null ? stretch.from.offset() : rows.offset();
    return failure.toDeadLetter(offset);
  }

  /** Returns the next row, which is valid until the next call, or null at the end. */
  public @Nullable LogRow next() throws LogReadException {
    if (finished) {
      return null;
    }
    if (rows == null) {
      finished = true;
      return loss;
    }
    try {
      LogRow row = rows.next();
      if (row == null && log.endedBefore(stretch.end)) {
        throw new LogReadException(stretch.source(), MovingLog.GONE);
      }
      finished = row == null || rows.offset() == Long.MAX_VALUE;
      return row;
    } catch (LogReadException failure) {
      finished = true;
      return lost(failure);
    }
  }

  /** Returns what is left after the row last returned, for a checkpoint. */
  public Optional<Stretch> rest() {
    return finished
        ? Optional.empty()
        : Optional.of(rows == null ? stretch : stretch.after(rows.position()));
  }

  @Override
  public void close() throws IOException {
    if (rows != null) {
      rows.close();
    }
  }
}
