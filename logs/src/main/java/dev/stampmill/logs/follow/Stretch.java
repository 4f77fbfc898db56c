package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.LogReadException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whole rows of one log between two offsets, or the one row that says what cannot be read. It gives
 * the same rows, with the same {@code source}, each time it is read, for as long as some file holds
 * the log. It is immutable.
 */
public final class Stretch implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long logId;
  final transient Sighting seen;
  final LogPosition from;
  final long end;

  /** The reader's plan, or for a loss the reason. */
  final String planOrReason;

  final boolean loss;

  private Stretch(
      long logId, Sighting seen, LogPosition from, long end, String planOrReason, boolean loss) {
    this.logId = logId;
    this.seen = seen;
    this.from = from;
    this.end = end;
    this.planOrReason = planOrReason;
    this.loss = loss;
  }

  static Stretch ofRows(KnownLog log, long end, String plan) {
    return new Stretch(log.id, log.seen, log.position, end, plan, false);
  }

  static Stretch ofLoss(KnownLog log, String reason) {
    return new Stretch(log.id, log.seen, log.position, log.position.offset(), reason, true);
  }

  /** Returns a number that is the same for all stretches of a log, however it is renamed. */
  public long logId() {
    return logId;
  }

  /** Returns the log's name in rows. */
  public String source() {
    return seen.file().source();
  }

  /** Returns the modification time of the log's file when the stretch was cut. */
  public long modifiedMillis() {
    return seen.file().modifiedMillis();
  }

  /** Returns the unpacked bytes to read. */
  public long length() {
    // The offsets in an archive jump from one of its files to the next.
    return Math.min(end - from.offset(), seen.fingerprint().length());
  }

  /** Opens the rows. With {@code unreadable=fail}, a loss is thrown here or while reading. */
  public StretchReader open(FollowedLogs inputs) throws LogReadException {
    return new StretchReader(this, inputs);
  }

  /** Joins this stretch and the next one of its log, so that a backlog takes no more state. */
  public Optional<Stretch> followedBy(Stretch next) {
    boolean joins =
        !loss
            && !next.loss
            && logId == next.logId
            && end == next.from.offset()
            && planOrReason.equals(next.planOrReason);
    return joins
        ? Optional.of(new Stretch(logId, next.seen, from, next.end, planOrReason, false))
        : Optional.empty();
  }

  Stretch after(LogPosition position) {
    return new Stretch(logId, seen, position, end, planOrReason, loss);
  }

  /** Returns bytes for a checkpoint, which later releases can read too. */
  public byte[] toBytes() {
    StateWriter out = new StateWriter().number(logId);
    seen.write(out);
    return out.text(from.encode()).number(end).text(planOrReason).flag(loss).toBytes();
  }

  /**
   * Returns the stretch that {@link #toBytes()} wrote.
   *
   * @throws IllegalArgumentException for other bytes
   */
  public static Stretch fromBytes(byte[] bytes) {
    StateReader in = new StateReader(bytes);
    return new Stretch(
        in.number(),
        Sighting.read(in),
        LogPosition.decode(in.text()),
        in.number(),
        in.text(),
        in.flag());
  }

  private Object writeReplace() {
    return new Serialized(toBytes());
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Serialized(byte[] bytes) implements Serializable {
    private Object readResolve() {
      return fromBytes(bytes);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stretch that && Arrays.equals(toBytes(), that.toBytes());
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(logId) + Long.hashCode(end);
  }

  @Override
  public String toString() {
    return source() + "@" + from.offset() + (loss ? ": " + planOrReason : "-" + end);
  }
}
