package dev.stampmill.logs.follow;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One case at a time. The follower is restored from its state before every poll. */
class FollowerTest {
  private final MemoryStore store = new MemoryStore();
  private final List<String> warnings = new ArrayList<>();
  private FollowedLogs inputs = inputs("/logs", "");
  private byte[] state;

  private FollowedLogs inputs(String input, String options) {
    return new FollowedLogs(store, List.of(input), List.of(), config(options));
  }

  private static LogConfig config(String options) {
    return LogConfig.of(List.of(), FollowedLogs.withDefaults(Options.parse(options)));
  }

  private static String lines(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(number -> Instant.ofEpochSecond(1_700_000_000 + number) + " row " + number + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> rows(int from, int to) {
    return lines(from, to).lines().toList();
  }

  private List<Stretch> cut(int secondsLater) {
    store.now += secondsLater * 1000L;
    Follower follower =
        state == null
            ? Follower.start(inputs, warnings::add)
            : Follower.restore(inputs, state, warnings::add);
    List<Stretch> stretches = follower.poll(store.now);
    state = follower.state();
    return stretches;
  }

  private List<LogRecord> read(List<Stretch> stretches) throws IOException {
    List<LogRecord> rows = new ArrayList<>();
    for (Stretch stretch : stretches) {
      try (StretchReader reader = Stretch.fromBytes(stretch.toBytes()).open(inputs)) {
        for (LogRow row; (row = reader.next()) != null; ) {
          rows.add(row.toRecord());
        }
      }
    }
    return rows;
  }

  /** Returns each event's text, and each dead letter's code. */
  private List<String> poll(int secondsLater) throws IOException {
    return read(cut(secondsLater)).stream()
        .map(row -> row.isEvent() ? row.line() : row.errorCode().name())
        .toList();
  }

  private List<String> times(int secondsLater) throws IOException {
    return read(cut(secondsLater)).stream()
        .map(row -> String.valueOf(row.isEvent() ? row.ts() : row.errorCode()))
        .toList();
  }

  @Test
  void halfALineWaitsForItsEnd() throws IOException {
    store.create("a.log");
    assertThat(poll(1)).isEmpty();
    store.append("a.log", lines(0, 2) + "2023-11-14T22:13:2");
    assertThat(poll(1)).isEqualTo(rows(0, 2));
    assertThat(poll(86_400)).isEmpty();
    store.append("a.log", "2Z row 2\n");
    assertThat(poll(1)).isEqualTo(rows(2, 3));
  }

  @Test
  void theLastLineOfARotatedFileNeedsNoEnd() throws IOException {
    store.append("a.log", lines(0, 2).strip());
    assertThat(poll(1)).isEqualTo(rows(0, 1));
    store.rename("a.log", "a.log.1");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(3)).isEqualTo(rows(1, 2));
  }

  @Test
  void aMultiLineEventClosesAtTheNextOneOrAfterTheQuietTime() throws IOException {
    inputs = inputs("/logs", "multiline=true; quiet_time=PT10S");
    store.append("a.log", lines(0, 3) + "\tat One\n");
    assertThat(poll(1)).isEqualTo(rows(0, 2));
    store.append("a.log", "\tat Two\n");
    assertThat(poll(8)).isEmpty();
    assertThat(poll(9)).isEmpty();
    List<Stretch> closed = cut(1);

    store.append("a.log", "\tat Late\n");
    store.compress("a.log");
    assertThat(read(closed))
        .map(LogRecord::line)
        .containsExactly(lines(2, 3) + "\tat One\n\tat Two");
  }

  @Test
  void aStretchGivesTheSameRowsWhereverTheLogHasGone() throws IOException {
    store.append("a.log", lines(0, 5000));
    List<Stretch> stretches = cut(1);
    List<LogRecord> first = read(stretches);
    assertThat(first).hasSize(5000);

    store.append("a.log", lines(5000, 5010));
    store.copy("a.log", "a.log.1");
    store.truncate("a.log");
    store.append("a.log", lines(6000, 12_000));
    assertThat(read(stretches)).isEqualTo(first);
    store.compress("a.log.1");
    assertThat(read(stretches)).isEqualTo(first);
    store.files.remove("a.log.1.gz");
    assertThat(read(stretches))
        .singleElement()
        .satisfies(row -> assertThat(row.error().message()).contains("before it was read"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 500})
  void filesThatStartAlikeAreBothReadOnceTheyDiffer(int common) throws IOException {
    store.append("a.log", lines(0, common));
    store.append("b.log", lines(0, common));
    assertThat(poll(1)).isEqualTo(rows(0, common));
    store.append("a.log", lines(1000, 1001));
    assertThat(poll(1)).isEqualTo(rows(1000, 1001));
    store.append("b.log", lines(2000, 2001));
    assertThat(poll(1)).hasSize(common + 1).endsWith(rows(2000, 2001).get(0));
  }

  @Test
  void aCopyIsNotReadEvenAfterItsOriginalIsGone() throws IOException {
    store.append("a.log", lines(0, 5));
    store.copy("a.log", "backup");
    store.append("a.log", lines(5, 10));
    assertThat(poll(1)).isEqualTo(rows(0, 10));
    store.files.remove("a.log");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(7200)).isEmpty();
    store.compress("backup");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(60)).isEmpty();
  }

  @Test
  void oneNamedFileIsFollowedThroughSeveralRotationsWhileDown() throws IOException {
    inputs = inputs("/logs/a.log", "");
    store.append("a.log.1", lines(900, 910));
    store.append("other.log", lines(910, 920));
    store.append("a.log", lines(0, 5));
    assertThat(poll(1)).isEqualTo(rows(0, 5));
    for (int start = 5; start < 20; start += 5) {
      store.append("a.log", lines(start, start + 5));
      store.rename("a.log", "a.log-" + start);
      store.compress("a.log-" + start);
    }
    store.append("other.log", lines(920, 930));
    store.append("a.log", lines(20, 25));
    assertThat(poll(3600)).isEqualTo(rows(5, 25));
    assertThat(poll(60)).isEmpty();
  }

  @Test
  void aLinkIsFollowedThroughTheRotationOfItsTarget(@TempDir Path root) throws IOException {
    Path pod = Files.createDirectory(root.resolve("pod"));
    Path containers = Files.createDirectory(root.resolve("containers"));
    Path target = Files.writeString(pod.resolve("0.log"), lines(0, 5));
    Path link = Files.createSymbolicLink(containers.resolve("web.log"), target);
    inputs = new FollowedLogs(LogStore.local(), List.of(containers + "/*"), List.of(), config(""));
    store.now = System.currentTimeMillis();
    assertThat(poll(1)).isEqualTo(rows(0, 5));

    Files.writeString(target, lines(5, 10), StandardOpenOption.APPEND);
    Files.move(target, pod.resolve("0.log.20231114-221320"));
    assertThat(read(cut(1))).map(LogRecord::source).hasSize(5).containsOnly(link.toString());
    Files.writeString(target, lines(10, 15));
    assertThat(poll(1)).isEqualTo(rows(10, 15));

    Files.writeString(target, lines(15, 20), StandardOpenOption.APPEND);
    Files.delete(link);
    Files.createSymbolicLink(link, Files.writeString(pod.resolve("1.log"), lines(20, 25)));
    assertThat(poll(1)).containsExactlyInAnyOrderElementsOf(rows(15, 25));
    assertThat(poll(60)).isEmpty();
  }

  @Test
  void aTruncationWithNoCopyIsSaidOnce() throws IOException {
    store.append("a.log", lines(0, 5));
    poll(1);
    store.append("a.log", lines(5, 10));
    store.truncate("a.log");
    store.append("a.log", lines(10, 20));
    assertThat(poll(1)).isEqualTo(rows(10, 20));
    LogRecord loss = read(cut(2)).get(0);
    assertThat(loss.offset()).isEqualTo(lines(0, 5).length());
    assertThat(loss.error().message()).startsWith("Cannot read /logs/a.log: it was truncated");
    assertThat(poll(60)).isEmpty();
  }

  @Test
  void aCopyThatLacksTheLastLinesIsNotReadAgainWhileItIsCompressed() throws IOException {
    inputs = inputs("/logs/a.log", "");
    store.append("a.log", lines(0, 5));
    store.copy("a.log", "a.log.1");
    store.append("a.log", lines(5, 7));
    assertThat(poll(1)).isEqualTo(rows(0, 7));
    store.truncate("a.log");
    store.append("a.log.1.gz", MemoryStore.gzip(store.files.get("a.log.1").bytes));
    assertThat(poll(1)).isEmpty();
    store.files.get("a.log.1.gz").modified = store.files.remove("a.log.1").modified;
    assertThat(poll(3)).isEmpty();
    assertThat(poll(60)).isEmpty();
  }

  @Test
  void anOlderGenerationThatStartsAlikeIsNotTakenForTheCopy() throws IOException {
    String sameStart = lines(0, 200);
    store.append("a.log.2", sameStart + lines(200, 205));
    MemoryStore.File missedByListing = store.files.remove("a.log.2");
    store.append("a.log", sameStart + lines(205, 210));
    store.copy("a.log", "a.log.1");
    store.append("a.log", lines(210, 212));
    assertThat(poll(1)).containsAll(rows(205, 212));
    store.truncate("a.log");
    store.files.put("a.log.2", missedByListing);
    assertThat(poll(1)).isEqualTo(rows(0, 205));
    assertThat(poll(3)).isEmpty();
  }

  @Test
  void droppingTheOldestFileIsNoLoss() throws IOException {
    store.append("a.log.2", lines(0, 5));
    store.append("a.log.1", lines(5, 10));
    store.append("a.log", lines(10, 15));
    poll(1);
    store.rename("a.log.1", "a.log.2");
    store.rename("a.log", "a.log.1");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(60)).isEmpty();
  }

  @Test
  void theHoleThatTruncationLeavesUnderAWriterIsPassedOver() throws IOException {
    store.append("a.log", new byte[3 << 20]);
    store.append("a.log", lines(0, 5));
    assertThat(poll(1)).isEqualTo(rows(0, 5));
  }

  @Test
  void unreadableFilesAreSaidOnceAndStopNothing() throws IOException {
    store.append("binary", "\177ELF\2\1\1\0\0\0\3\0>\0\1\0\n".repeat(500));
    byte[] packed = MemoryStore.gzip(lines(100, 104).getBytes(UTF_8));
    store.append("cut.gz", Arrays.copyOf(packed, packed.length - 6));
    store.append("secret.log", lines(5, 10));
    store.files.get("secret.log").denied = true;
    store.append("a.log", lines(0, 5));
    assertThat(poll(1)).containsAll(rows(0, 5)).containsAll(rows(100, 104)).hasSize(9);
    assertThat(read(cut(5)))
        .map(row -> row.error().message())
        .containsExactly(
            "Cannot read /logs/binary: it is a binary file, not text",
            "Cannot read /logs/cut.gz: the gzip data is cut off",
            "Cannot read /logs/secret.log: permission denied");
    store.append("binary", new byte[] {1, 0, 2});
    assertThat(poll(1)).isEmpty();
    assertThat(poll(60)).isEmpty();

    store.files.get("secret.log").denied = false;
    assertThat(poll(1)).isEqualTo(rows(5, 10));
  }

  @Test
  void anUnreadableFileCanFailTheReader() {
    inputs = inputs("/logs", "unreadable=fail");
    store.append("cut.gz", Arrays.copyOf(MemoryStore.gzip(lines(0, 5).getBytes(UTF_8)), 14));
    assertThatThrownBy(() -> poll(60)).hasMessageContaining("/logs/cut.gz: the gzip data is cut");
  }

  @Test
  void aFileWaitsUntilItsDatesCanBeTold() throws IOException {
    store.append("a.log", "03/04/2021 05:06:07 which month?\n");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(60)).isEmpty();
    assertThat(warnings).singleElement().asString().startsWith("/logs/a.log waits for more lines");
    store.append("a.log", "13/04/2021 05:06:07 April\n");
    assertThat(times(1)).containsExactly("2021-04-03T05:06:07Z", "2021-04-13T05:06:07Z");
  }

  @Test
  void aFileThatNeverTellsBecomesDeadLetters() throws IOException {
    store.append("a.log", "03/04/2021 05:06:07 which month?\n");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(3600)).containsExactly("AMBIGUOUS");
  }

  @Test
  void theYearAndTheRepeatedHourCarryOverFromPollToPoll() throws IOException {
    inputs = inputs("/logs", "year=2023; zone=Europe/Paris");
    List<String> times = new ArrayList<>();
    for (String stamp :
        List.of("Oct 29 02:50:00", "Oct 29 02:05:00", "Dec 31 23:59:00", "Jan  1 01:01:00")) {
      store.append("syslog", stamp + " host app: text\n");
      times.addAll(times(1));
    }
    assertThat(times)
        .containsExactly(
            "2023-10-29T00:50:00Z",
            "2023-10-29T01:05:00Z",
            "2023-12-31T22:59:00Z",
            "2024-01-01T00:01:00Z");
  }

  @Test
  void aCsvKeepsItsHeaderAndItsQuotedLineEnds() throws IOException {
    store.append("a.csv", "born,time,text\n");
    assertThat(times(1)).isEmpty();
    store.append("a.csv", "1980-01-01,2021-03-04 05:06:07,up\n");
    assertThat(times(1)).containsExactly("HEADER", "2021-03-04T05:06:07Z");
    store.append("a.csv", "1980-01-01,2021-03-04 05:06:08,\"two\n");
    assertThat(times(1)).isEmpty();
    store.append("a.csv", "lines\"\n");
    assertThat(times(1)).containsExactly("2021-03-04T05:06:08Z");
  }

  @Test
  void utf16IsFollowedByteByByte() throws IOException {
    List<String> read = new ArrayList<>();
    for (byte next : ("\uFEFF" + lines(0, 3).replace("\n", "\r\n")).getBytes(UTF_16LE)) {
      store.append("a.log", new byte[] {next});
      read.addAll(poll(4));
    }
    assertThat(read).isEqualTo(rows(0, 3));
  }

  @Test
  void aLogThatIsZippedByTheRotationGoesOn() throws IOException {
    store.append("a.log", lines(0, 5));
    assertThat(poll(1)).isEqualTo(rows(0, 5));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("a.log"));
      zip.write(lines(0, 10).getBytes(UTF_8));
    }
    store.append("a.log.zip", bytes.toByteArray());
    store.files.remove("a.log");
    assertThat(poll(1)).isEmpty();
    assertThat(poll(5)).isEqualTo(rows(5, 10));
  }

  @Test
  void filesKnownOnlyByNameAreTakenAsReadAfterARotationToo() throws IOException {
    store.append("a.log.2", lines(0, 5));
    store.append("a.log.1", lines(5, 10));
    store.append("a.log", lines(10, 15));
    store.append("b.log", lines(15, 20));
    store.append("c.log", lines(20, 25));
    Follower follower = Follower.start(inputs, warnings::add);
    follower.passOver(List.of("/logs/a.log", "/logs/a.log.1", "/logs/c.log"), store.now);
    state = follower.state();
    store.append("c.log", lines(25, 30));
    assertThat(poll(1)).containsExactlyElementsOf((lines(10, 20) + lines(25, 30)).lines().toList());
  }

  @Test
  void idleFilesAreNotOpened() {
    for (int number = 0; number < 100; number++) {
      store.append(number + ".log", lines(number, number + 1) + "half");
    }
    Follower follower = Follower.start(inputs, warnings::add);
    assertThat(follower.poll(store.now += 5000)).hasSize(100);
    byte[] settled = follower.state();
    store.opens = 0;
    assertThat(follower.poll(store.now += 5000)).isEmpty();
    assertThat(store.opens).isZero();
    assertThat(follower.state()).isSameAs(settled);
  }

  @Test
  void stateStaysBoundedAsFilesComeAndGo() {
    inputs =
        new FollowedLogs(
            store, List.of("/logs"), List.of(), LogConfig.of(List.of("%FT%T%z"), Options.NONE));
    int early = 0;
    for (int number = 1000; number < 2000; number++) {
      store.append(number + ".log", lines(number, number + 1));
      store.files.remove((number - 10) + ".log");
      assertThat(cut(1)).hasSize(1);
      early = number == 1300 ? state.length : early;
    }
    assertThat(state.length).isLessThan(early + early / 100);
  }

  @Test
  void stateThatIsDamagedOrTooNewIsRefused() {
    store.append("a.log", lines(0, 5));
    cut(1);
    byte[] cut = Arrays.copyOf(state, state.length - 3);
    assertThatThrownBy(() -> Follower.restore(inputs, cut, warnings::add))
        .hasMessageContaining("cut short");
    state[0] = 9;
    assertThatThrownBy(() -> cut(1)).hasMessageContaining("version 9");
  }
}
