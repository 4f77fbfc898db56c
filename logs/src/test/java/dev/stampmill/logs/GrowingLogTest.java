package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that are slow, and files that are still being written. */
class GrowingLogTest {
  private static final LogConfig INFERRING = LogConfig.of(List.of(), Options.NONE);

  @Test
  @Timeout(120)
  void aStreamGivesEachRowWithoutWaitingForTheNext() throws IOException {
    PipedOutputStream writer = new PipedOutputStream();
    InputStream in = new PipedInputStream(writer);
    AtomicInteger flushes = new AtomicInteger();
    writer.write(
        "{\"due\":\"2030-01-01T00:00:00Z\",\"ts\":\"2021-03-04T05:06:07Z\"}\n".getBytes(UTF_8));
    try (LogReader reader = LogReader.open(INFERRING, "stdin", in, flushes::incrementAndGet)) {
      assertThat(reader.next().ts()).isEqualTo("2021-03-04T05:06:07Z");
      assertThat(flushes).hasValue(0);
      writer.write("{\"ts\":\"2021-03-04T06:06:08.5+01:00\"}\n".getBytes(UTF_8));
      writer.flush();
      assertThat(reader.next().ts()).isEqualTo("2021-03-04T05:06:08.500Z");
      assertThat(flushes).hasPositiveValue();
      writer.close();
      assertThat(reader.next()).isNull();
    }
  }

  @Test
  void aStreamLongerThanItsSampleLosesNothing() throws IOException {
    byte[] log =
        Logs.gzip(
            ("time,text\n"
                    + ("2021-03-04 05:06:07,\"a\n" + "b".repeat(500) + "\"\n").repeat(10_000))
                .getBytes(UTF_8));
    try (Stream<LogRecord> rows =
        LogReader.open(INFERRING, "stdin", new ByteArrayInputStream(log), () -> {}).stream()) {
      assertThat(rows.skip(1).filter(row -> row.isEvent() && row.lines() == 2).count())
          .isEqualTo(10_000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "starting\n",
        "2021-03-04 05:06:07 cu",
        "time,user\n",
        "#Version: 1.0\n#Date: 2021-03-04 05:06:07\n"
      })
  void aFileMayBeTooShortToTell(String start) throws IOException {
    assertThat(LogPlan.detectGrowing(INFERRING, Logs.file(start.getBytes(UTF_8)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-04 05:06:07 up\n",
        "time,user\n2021-03-04 05:06:07,mei\n",
        "03/04/2021 05:06:07 up\n"
      })
  void oneTimestampTells(String start) throws IOException {
    assertThat(LogPlan.detectGrowing(INFERRING, Logs.file(start.getBytes(UTF_8)))).isPresent();
  }

  @Test
  void aPlanFromOneLineReadsTheLinesThatFollow() throws IOException {
    String log = "[INFO] 2021-03-04 05:06:07 up\n[WARN] [pool 1] 2021-03-04 05:06:08 slow\n";
    LogFile file = Logs.file(log.getBytes(UTF_8));
    LogPlan plan = LogPlan.detectGrowing(INFERRING, file.upTo(35)).orElseThrow();
    assertThat(Logs.drain(LogReader.tail(plan, file, LogPosition.START, Long.MAX_VALUE)))
        .hasSize(2)
        .allMatch(LogRecord::isEvent);
  }

  @Test
  void aPositionCarriesTheYearOn() throws IOException {
    LogFile file = Logs.file("Dec 31 23:00:00 a\nJan  1 01:00:00 b\n".getBytes(UTF_8));
    LogPlan plan = LogPlan.detect(Logs.config("%b %e %T", "year=2005"), file.upTo(0));
    LogReader first = LogReader.tail(plan, file.upTo(25), LogPosition.START, Long.MAX_VALUE);
    assertThat(Logs.drain(first)).hasSize(1);
    assertThat(first.heldBack()).isTrue();
    assertThat(Logs.drain(LogReader.tail(plan, file, first.position(), Long.MAX_VALUE)))
        .extracting(LogRecord::ts)
        .containsExactly(Instant.parse("2006-01-01T01:00:00Z"));
  }
}
