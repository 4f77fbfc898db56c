package dev.stampmill.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.sql.SqlType.Scalar;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InferenceStateTest {
  private final Evaluation evaluation =
      CallSite.plan(
              "infer_pattern", List.of(Scalar.STRING, Scalar.STRING), Map.of(), ZoneOffset.UTC)
          .newEvaluation();

  private Object row(String text, String options) {
    return evaluation.evaluate(text, options);
  }

  /** Holds the result equal over orders and partitions, and returns it. */
  private static Object[] resultInAnyOrder(List<Object> given) {
    InferenceState whole = new InferenceState();
    given.forEach(whole::add);
    List<Object> rows = new ArrayList<>(given);
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      Collections.shuffle(rows, random);
      List<InferenceState> parts = List.of(new InferenceState(), new InferenceState());
      rows.forEach(row -> parts.get(random.nextInt(2)).add(row));
      parts.get(0).merge(InferenceState.fromBytes(parts.get(1).toBytes()));
      assertThat(parts.get(0).result()).isEqualTo(whole.result());
    }
    return whole.result();
  }

  @Test
  void eachRowIsReadUnderItsOwnOptions() {
    assertThat(
            resultInAnyOrder(
                List.of(
                    row("4 avril 2021", "locale=fr"),
                    row("4 March 2021", ""),
                    row(" ", "locale=de"))))
        .containsExactly("%-d %B %Y", 2L, 2L, null);
  }

  @Test
  void optionsThatLeadToDifferentPatternsAreAnAmbiguity() {
    Object[] result =
        resultInAnyOrder(
            List.of(row("01/02/2021", "date_order=dmy"), row("01/02/2021", "date_order=mdy")));
    assertThat(result[0]).isNull();
    assertThat(result[3]).asString().contains("%d/%m/%Y", "%m/%d/%Y", "group by the options");
  }

  @Test
  void tooManyOptionsAreSaid() {
    Object[] result =
        resultInAnyOrder(
            IntStream.range(0, 100).mapToObj(i -> row("2021-03-04", "year=" + i)).toList());
    assertThat(result).startsWith(null, 0L, 100L);
    assertThat(result[3]).asString().contains("more than 64");
  }

  @Test
  void theStateOfTheFirstReleaseGoesOn() {
    PatternInference first = PatternInference.ofValues(Options.parse("zone=Z"));
    first.add("01/02/2021");
    InferenceState state = InferenceState.fromBytes(first.toBytes());
    state.add(row("13/02/2021", ""));
    assertThat(state.result()).containsExactly("%d/%m/%Y", 2L, 2L, null);
  }

  @Test
  void aWorkspaceChangesNoResultAlongAStream() {
    InferenceState.Workspace workspace = new InferenceState.Workspace();
    InferenceState stream = new InferenceState();
    Random random = new Random(2);
    for (int i = 0; i < 600; i++) {
      LocalDateTime time = LocalDateTime.ofEpochSecond(random.nextInt(1 << 30), 0, ZoneOffset.UTC);
      String text =
          DateTimeFormatter.ofPattern(i % 7 == 0 ? "d/M/yyyy" : "yyyy-MM-dd HH:mm").format(time);
      stream.in(workspace).add(row(i % 50 == 0 ? "n/a" : text, ""));
      Object[] result = stream.result();
      if (i % 20 == 0) {
        assertThat(result).isEqualTo(InferenceState.fromBytes(stream.toBytes()).result());
      }
    }
  }
}
