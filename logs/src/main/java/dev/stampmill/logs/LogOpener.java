package dev.stampmill.logs;

import dev.stampmill.logs.internal.codec.Unpacked;
import dev.stampmill.logs.internal.detect.Decisions;
import dev.stampmill.logs.internal.detect.Texts;
import dev.stampmill.logs.internal.lines.LineSplitter;
import dev.stampmill.logs.internal.lines.Rewindable;
import dev.stampmill.logs.internal.lines.TextHead;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens the logs of one file or stream in turn, each at the row where reading is to start. */
final class LogOpener implements Closeable {
  /** An offset in an archive is the file's number, shifted by this, plus the offset in the file. */
  private static final int NUMBER_SHIFT = 42;

  /** Of a stream, and of each file in an archive, so much is held as the sample. */
  private static final int MOST_HELD = 1 << 22;

  private static final Duration PATIENCE = Duration.ofMillis(300);

  /** A zip's times have no zone, and may be this much before the instants that they stand for. */
  private static final long ZONE_MILLIS = Duration.ofHours(12).toMillis();

  private final LogConfig config;
  private final LogFile file;

  /** Null for a stream. */
  private final @Nullable LogPlan plan;

  private final LogPosition from;
  private final long end;
  private boolean startsAtRow = true;
  private boolean growing;
  private Flushable beforeWaiting = () -> {};

  private @Nullable Unpacked unpacked;
  private @Nullable InputStream entered;
  private Unpacked.@Nullable Member waiting;
  private int number = -1;
  private String source;
  private boolean exhausted;

  private LogOpener(
      LogConfig config, @Nullable LogPlan plan, LogFile file, LogPosition from, long end) {
    this.config = config;
    this.plan = plan;
    this.file = file;
    this.from = from;
    this.end = end;
    source = file.source();
  }

  /** Starts at any byte of a file. */
  static LogOpener ofRange(LogPlan plan, LogFile file, long start, long end) {
    LogOpener logs = new LogOpener(plan.config(), plan, file, LogPosition.ofOffset(start), end);
    logs.startsAtRow = false;
    return logs;
  }

  /** Starts after a row. */
  static LogOpener ofRest(LogPlan plan, LogFile file, LogPosition from, long end, boolean growing) {
    LogOpener logs = new LogOpener(plan.config(), plan, file, from, end);
    logs.growing = growing;
    return logs;
  }

  static LogOpener ofStream(
      LogConfig config, String source, InputStream in, Flushable beforeWaiting) {
    LogOpener logs =
        new LogOpener(
            config, null, new LogFile(source, 0, offset -> in), LogPosition.START, Long.MAX_VALUE);
    logs.beforeWaiting = beforeWaiting;
    return logs;
  }

  /** Returns the rows of the next log, or null after the last. */
  @Nullable RowReader next() throws IOException {
    Unpacked.Member member = waiting == null ? nextMember() : waiting;
    waiting = null;
    if (member == null) {
      return null;
    }
    Rewindable in = new Rewindable(member.content(), beforeWaiting);
    String name = member.name();
    source = name == null ? file.source() : file.source() + "!/" + name;
    if (plan == null || name != null) {
      return openUnplanned(in, member.modifiedMillis());
    }
    if (!plan.failure().isEmpty()) {
      throw plan.failsEveryTime()
          ? new TextHead.NotTextException(plan.failure())
          : new IOException(plan.failure());
    }
    LogText.Access access = isCompressed() ? LogText.Access.PACKED : LogText.Access.PLAIN;
    return open(
        plan.decisions(),
        new LogText(source, file.modifiedMillis(), LogText.contentOf(file, 0), access),
        in);
  }

  private Unpacked.@Nullable Member nextMember() throws IOException {
    if (exhausted) {
      return null;
    }
    // A failure here is the whole file's, and ends it.
    exhausted = true;
    source = file.source();
    if (unpacked == null) {
      unpacked = Unpacked.open(file.source(), file.opener().open(0));
    }
    Unpacked.Member member;
    do {
      member = unpacked.next();
      number++;
    } while (member != null && number < from.offset() >>> NUMBER_SHIFT);
    exhausted = member == null || offsetInFile(0) >= end;
    return exhausted ? null : member;
  }

  /** Decides from the first bytes, which are held so that they need not be read twice. */
  private RowReader openUnplanned(Rewindable in, long ownMillis) throws IOException {
    long modified = file.modifiedMillis();
    if (ownMillis > Instant.parse("1980-01-03T00:00:00Z").toEpochMilli()) {
      modified = Math.min(ownMillis + ZONE_MILLIS, modified > 0 ? modified : Long.MAX_VALUE);
    }
    while (true) {
      if (plan == null) {
        in.holdMore(MOST_HELD, PATIENCE);
      } else {
        in.hold(MOST_HELD);
      }
      byte[] held = in.held();
      boolean whole = in.isOver();
      LogText.Access access =
          plan == null && !whole ? LogText.Access.STREAM : LogText.Access.PACKED;
      LogText start = new LogText(source, modified, () -> new ByteArrayInputStream(held), access);
      Optional<Decisions> decided =
          LogPlan.decide(config, start, !whole && held.length < MOST_HELD);
      if (decided.isPresent()) {
        boolean reopens = plan != null && !whole;
        return open(
            decided.get(),
            reopens
                ? new LogText(source, modified, LogText.contentOf(file, number), access)
                : start,
            in);
      }
    }
  }

  private RowReader open(Decisions decisions, LogText text, Rewindable in) throws IOException {
    if (text.access() != LogText.Access.STREAM) {
      in.hold(TextHead.LENGTH);
    }
    TextHead head = TextHead.of(in.held(), LogConfig.encodingOf(config.options()));
    long start = number == from.offset() >>> NUMBER_SHIFT ? offsetInLog(from.offset()) : 0;
    long stop = end == Long.MAX_VALUE ? end : end - offsetInFile(0);
    List<String> memory = Texts.split(from.memory());
    // Lines before a log's first event are rows of their own, which only shows from the top.
    boolean amongFirstLines =
        config.multiline() && !startsAtRow && start <= decisions.firstRowStart();
    boolean standsAlone = decisions.canStartMidway(config.multiline()) && !amongFirstLines;
    if (start <= head.textStart() || (memory.isEmpty() && !standsAlone)) {
      RowReader rows =
          new RowReader(config, decisions, text, head.splitAt(in, head.textStart()), stop, growing);
      rows.skipTo(start);
      if (start <= head.textStart()) {
        rows.announce(new Description(decisions, config, text.referenceName()).notes());
      }
      return rows;
    }
    // A range starts one unit early, to see whether a line starts right at its start.
    int unit = head.encoding().unit();
    LineSplitter lines = enter(text, head, in, startsAtRow ? start : (start - 1) / unit * unit);
    boolean hasLine = startsAtRow || lines.nextBefore(stop);
    RowReader rows = new RowReader(config, decisions, text, lines, hasLine ? stop : 0, growing);
    rows.recall(memory);
    if (!startsAtRow) {
      rows.skipRestOfEvent();
    }
    return rows;
  }

  private LineSplitter enter(LogText text, TextHead head, Rewindable in, long offset)
      throws IOException {
    if (text.access() != LogText.Access.PLAIN) {
      return head.splitAt(in, offset);
    }
    in.close();
    entered = file.opener().open(offset);
    return new LineSplitter(entered, head.encoding(), offset);
  }

  /**
   * Gives up on the current log, and returns the offset of the next; {@link Long#MAX_VALUE} if
   * there is none. A cut in an archive so gives one dead letter, not a second for the files that it
   * took.
   */
  long skipRestOfLog() {
    try {
      waiting = unpacked != null && unpacked.isArchive() ? nextMember() : null;
    } catch (IOException sameCut) {
      waiting = null;
    }
    return waiting == null ? Long.MAX_VALUE : offsetInFile(0);
  }

  /** Returns the name of the current log. */
  String source() {
    return source;
  }

  boolean isCompressed() {
    return unpacked != null && unpacked.codec() != null;
  }

  long offsetInFile(long offsetInLog) {
    return ((long) number << NUMBER_SHIFT) + offsetInLog;
  }

  /** Returns an offset in the file as one in the current log, or 0 if it lies in another. */
  long offsetInLog(long offsetInFile) {
    return offsetInFile >>> NUMBER_SHIFT == Math.max(number, 0)
        ? offsetInFile & ((1L << NUMBER_SHIFT) - 1)
        : 0;
  }

  @Override
  public void close() throws IOException {
    try {
      if (entered != null) {
        entered.close();
      }
    } finally {
      if (unpacked != null) {
        unpacked.close();
      }
    }
  }
}
