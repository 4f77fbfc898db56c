package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.follow.FileLook.Extent;
import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.logs.inputs.InputFile;
import org.jspecify.annotations.Nullable;

/** What the follower remembers of one log, under whatever name it has at present. */
final class KnownLog {
  /** As {@link #missingSince}: the log is at its path. */
  private static final long PRESENT = 0;

  /** A log is given up when it has been looked for this long, and so in two polls at least. */
  private static final long SEARCH_MILLIS = 2000;

  final long id;

  /**
   * Whether all that it holds is also the start of another log. It is not read while that is so.
   */
  final boolean copy;

  Sighting seen;
  boolean endsLine;

  /** Why it cannot be read beyond its fingerprint. */
  @Nullable String damage;

  /** Whether it has moved, and has not grown since: nobody is going to end its last line. */
  boolean rotated;

  /** When it last grew or moved, by the follower's clock. */
  long changedAt;

  long missingSince = PRESENT;

  /** The end of the last stretch. */
  LogPosition position = LogPosition.START;

  /** Whether it holds rows, or the start of one, after {@link #position}. */
  boolean hasUnread;

  /** The reader's plan, once the log is long enough to settle it. */
  @Nullable String plan;

  /** Whether its damage or its loss has been dealt with, so that it is said only once. */
  boolean reported;

  /** When to look for new rows next. It is not stored: after a restart, that is at once. */
  long dueAt;

  KnownLog(long id, boolean copy, Sighting seen) {
    this.id = id;
    this.copy = copy;
    this.seen = seen;
  }

  InputFile file() {
    return seen.file();
  }

  Fingerprint fingerprint() {
    return seen.fingerprint();
  }

  boolean isMissing() {
    return missingSince != PRESENT;
  }

  /** Less than a line tells neither which log a file is, nor whether it is a copy. */
  boolean isBarelyBegun() {
    return fingerprint().firstLine() == Fingerprint.UNFINISHED && position.offset() == 0;
  }

  boolean isGivenUpAt(long time) {
    return isMissing() && time - missingSince >= SEARCH_MILLIS;
  }

  boolean isAt(InputFile file) {
    return file.length() == file().length() && file.modifiedMillis() == file().modifiedMillis();
  }

  /** Records that the log is now in this file. */
  void update(InputFile file, String home, Packing packing, Extent extent, long now) {
    boolean moved = !file.path().equals(file().path());
    boolean grown = extent.fingerprint().length() > fingerprint().length();
    rotated = moved || (rotated && !grown);
    hasUnread |= grown;
    if (moved || grown) {
      changedAt = now;
    }
    seen = new Sighting(file, home, packing, extent.fingerprint());
    endsLine = extent.endsLine();
    damage = extent.damage();
    missingSince = PRESENT;
    dueAt = 0;
  }

  /** Lets a copy that lacks this log's last lines give the unread rows that it does have. */
  void leaveTo(KnownLog shorter) {
    if (!shorter.copy) {
      shorter.position = position;
      shorter.plan = plan;
      position = LogPosition.ofOffset(shorter.fingerprint().length());
    }
    reported |= !hasUnread;
  }

  void cannotBeOpened(String reason, long now) {
    if (damage == null) {
      changedAt = now;
      dueAt = 0;
    }
    damage = reason;
    missingSince = PRESENT;
    distrustListing();
  }

  /** Makes the next poll look at the file's content, although its size and time are the same. */
  void distrustListing() {
    seen =
        seen.withFile(new InputFile(file().source(), file().path(), -1, file().modifiedMillis()));
  }

  void write(StateWriter out) {
    seen.write(out.number(id).flag(copy));
    out.flag(endsLine).optionalText(damage).flag(rotated).number(changedAt).number(missingSince);
    out.text(position.encode()).flag(hasUnread).optionalText(plan).flag(reported);
  }

  static KnownLog read(StateReader in) {
    KnownLog log = new KnownLog(in.number(), in.flag(), Sighting.read(in));
    log.endsLine = in.flag();
    log.damage = in.optionalText();
    log.rotated = in.flag();
    log.changedAt = in.number();
    log.missingSince = in.number();
    log.position = LogPosition.decode(in.text());
    log.hasUnread = in.flag();
    log.plan = in.optionalText();
    log.reported = in.flag();
    return log;
  }
}
