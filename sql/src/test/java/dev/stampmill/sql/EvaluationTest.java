package dev.stampmill.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.stampmill.sql.SqlType.Scalar;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final List<Scalar> TWO_STRINGS = List.of(Scalar.STRING, Scalar.STRING);

  // An evaluator that was kept shows itself by giving the same row object again.
  @Test
  void perRowPatternsStayInABoundedCache() {
    Evaluation evaluation = plan("strptime_result", TWO_STRINGS, Map.of());
    Object first = evaluation.evaluate("1970", "%Y");
    evaluation.evaluate("1970", "%s");
    assertThat(evaluation.evaluate("1970", "%Y")).isSameAs(first);

    for (int i = 0; i < Evaluation.CACHED_SETTINGS; i++) {
      assertThat((Object[]) evaluation.evaluate("1970 #" + i, "%Y #" + i)).contains(Instant.EPOCH);
    }

    assertThat(evaluation.evaluate("1970", "%Y")).isEqualTo(first).isNotSameAs(first);
  }

  @Test
  void aHugeSettingIsNotKept() {
    Evaluation evaluation = plan("strptime_result", TWO_STRINGS, Map.of());
    String huge = ("%Y " + "x".repeat(900) + " || ").repeat(9) + "%Y";
    Object first = evaluation.evaluate("1970", huge);
    evaluation.evaluate("1970", "%s");

    assertThat((Object[]) first).contains(Instant.EPOCH);
    assertThat(evaluation.evaluate("1970", huge)).isNotSameAs(first);
  }

  @Test
  void askingForARowAgainCostsNoParse() {
    Evaluation evaluation = plan("strptime_result", TWO_STRINGS, Map.of(1, "%F"));

    Object first = evaluation.evaluate("2021-02-30", null);

    assertThat(evaluation.evaluate("2021-02-30", null)).isSameAs(first);
    assertThat(evaluation.evaluate("2021-02-31", null)).isNotEqualTo(first);
  }

  @Test
  void theSameTextWithAnotherReferenceIsReadAgain() {
    Evaluation evaluation =
        plan(
            "try_strptime",
            List.of(Scalar.STRING, Scalar.STRING, Scalar.STRING, Scalar.INSTANT),
            Map.of(1, "%b %d", 2, ""));
    Instant later = Instant.parse("2021-01-01T00:00:00Z");

    assertThat(evaluation.evaluate("Jan 01", null, null, Instant.EPOCH)).isEqualTo(Instant.EPOCH);
    assertThat(evaluation.evaluate("Jan 01", null, null, later)).isEqualTo(later);
    assertThat(evaluation.evaluate("Jan 01", null, null, null)).isNull();
  }

  @Test
  void aBadRowUnderTryAllocatesNothing() {
    TextReader reader = plan("try_strptime", TWO_STRINGS, Map.of(1, "%F")).directReader();
    byte[] bad = "2021-02-30".getBytes(UTF_8);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(reader.read(bad, 0, bad.length)).isFalse();
    int rows = 100_000;

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < rows; i++) {
      reader.read(bad, 0, bad.length);
    }

    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / rows).isLessThan(8);
  }

  @Test
  void eachThreadKeepsItsOwnValue() {
    PerThread<Object> values = new PerThread<>(Object::new);
    Object mine = values.get();

    assertThat(CompletableFuture.supplyAsync(values::get).join()).isNotSameAs(mine);
    assertThat(values.get()).isSameAs(mine);
  }

  private static Evaluation plan(String name, List<Scalar> types, Map<Integer, String> constants) {
    return CallSite.plan(name, types, constants, ZoneOffset.UTC).newEvaluation();
  }

  @Test
  void aMistakenPatternPrintsWithOneWarning() {
    List<String> warnings = new ArrayList<>();
    for (String pattern : List.of("yyyy-mm-dd", "yyyy-MM-dd", "yyyy-mm-dd")) {
      CallSite.plan(
              "strftime", List.of(Scalar.DATE, Scalar.STRING), Map.of(1, pattern), ZoneOffset.UTC)
          .warnOfMistake(warnings::add);
    }
    assertThat(warnings).singleElement().asString().contains("strftime", "yyyy-mm-dd");
  }
}
