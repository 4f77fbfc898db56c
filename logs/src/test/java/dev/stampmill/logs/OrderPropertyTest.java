package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Rows get the instants that they were written at, however their file is split. */
class OrderPropertyTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Instant CLOCKS_GO_BACK = Instant.parse("2024-10-27T01:00:00Z");
  private static final int ROWS = 60;

  /** What the timestamps leave out, and the longest pause after which order can still tell it. */
  enum Lack {
    YEAR("MMM ppd HH:mm:ss", "%b %e %T", Duration.ofDays(100)),
    DATE("HH:mm:ss", "%T", Duration.ofHours(6)),
    OFFSET("yyyy-MM-dd HH:mm:ss", "%F %T", Duration.ofMinutes(20));

    final String written;
    final String pattern;
    final long longestPause;

    Lack(String written, String pattern, Duration longestPause) {
      this.written = written;
      this.pattern = pattern;
      this.longestPause = longestPause.toSeconds();
    }
  }

  @Property(tries = 120, seed = "4")
  void orderGivesBackWhatTheTextLeavesOut(
      @ForAll Lack lack,
      @ForAll long seed,
      @ForAll boolean newestFirst,
      @ForAll boolean multiline,
      @ForAll @IntRange(min = 60, max = 1500) int splitSize)
      throws IOException {
    Random random = new Random(seed);
    List<Instant> times = times(lack, random);
    Instant modified = Collections.max(times).plusSeconds(60);
    if (newestFirst) {
      Collections.reverse(times);
    }
    DateTimeFormatter written =
        DateTimeFormatter.ofPattern(lack.written, Locale.ENGLISH).withZone(BERLIN);
    StringBuilder log = new StringBuilder();
    times.forEach(
        time ->
            log.append(written.format(time))
                .append(random.nextInt(5) == 0 ? " failed\n\tat Main\n" : " up\n"));
    byte[] bytes = log.toString().getBytes(UTF_8);
    LogFile file = new LogFile("a.log", modified.toEpochMilli(), Logs.file(bytes).opener());
    LogPlan plan =
        LogPlan.detect(
            Logs.config(lack.pattern, "zone=Europe/Berlin; multiline=" + multiline), file);

    List<LogRecord> whole = Logs.drain(LogReader.open(plan, file, 0, bytes.length));
    assertThat(whole.stream().filter(LogRecord::isEvent).map(LogRecord::ts)).isEqualTo(times);
    List<LogRecord> inSplits = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += splitSize) {
      inSplits.addAll(Logs.drain(LogReader.open(plan, file, start, start + splitSize)));
    }
    assertThat(inSplits).isEqualTo(whole);
    assertThat(plan.canSplit()).isEqualTo(lack == Lack.OFFSET);
  }

  /** Rows from some time before the clocks go back, of which one in eight comes a little late. */
  private static List<Instant> times(Lack lack, Random random) {
    List<Instant> times = new ArrayList<>();
    Instant now = CLOCKS_GO_BACK.minusSeconds(random.nextLong(lack.longestPause * ROWS / 4) + 4000);
    while (times.size() < ROWS) {
      boolean nearChange = Duration.between(now, CLOCKS_GO_BACK).abs().toSeconds() < 4000;
      Instant next =
          now.plusSeconds(
              random.nextLong(nearChange ? Lack.OFFSET.longestPause : lack.longestPause));
      // No order can settle a repeated hour that a log jumps into.
      if (nearChange || !mayRepeat(next)) {
        now = next;
        times.add(random.nextInt(8) == 0 ? now.minusSeconds(random.nextInt(120)) : now);
      } else if (lack == Lack.OFFSET) {
        now = CLOCKS_GO_BACK.minusSeconds(3999);
        times.add(now);
      }
    }
    // Nor one that a log ends in, if it is read from that end.
    while (mayRepeat(now)) {
      now = now.plusSeconds(600);
      times.add(now);
    }
    return times;
  }

  private static boolean mayRepeat(Instant time) {
    return BERLIN.getRules().getValidOffsets(time.atZone(BERLIN).toLocalDateTime()).size() > 1
        || BERLIN
                .getRules()
                .getValidOffsets(time.minusSeconds(120).atZone(BERLIN).toLocalDateTime())
                .size()
            > 1;
  }
}
