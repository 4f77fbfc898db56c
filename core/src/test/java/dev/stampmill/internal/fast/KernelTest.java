package dev.stampmill.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.engine.GeneralParser;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("columns")
class KernelTest {
  @Test
  void theVectorPathLoadsExactlyWhereTheModuleIs() {
    assertThat(Vectors.isAvailable())
        .isEqualTo(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
  }

  @Test
  void aColumnGetsTheSameAnswersBeforeDuringAndAfterVectorsAreTimed() {
    String good = "1970-01-02 00:00:01";
    Kernel kernel = Kernel.of(learn("%F %T", good));
    byte[] data = Utf8.bytes(good.repeat(62) + "1970-02-30 00:00:01" + good);
    int[] offsets = IntStream.rangeClosed(0, 64).map(row -> row * good.length()).toArray();
    Batch batch = new Batch();
    batch.data = data;
    batch.offsets = offsets;
    Workspace workspace = new Workspace();
    VectorPath path = new VectorPath(kernel);
    boolean forced = Vectors.FORCED_BITS != null;

    for (int call = 0; call < (forced ? 3 : 100_000); call++) {
      batch.micros = new long[64];
      assertThat(path.parse(batch, 0, -1, workspace)).isEqualTo(~(1L << 62));
      assertThat(batch.micros[63]).isEqualTo(86_401_000_000L);
    }
    // Unforced and with the module, it depends on the clock.
    if (forced || !Vectors.isAvailable()) {
      assertThat(path.usesVectors()).isEqualTo(forced);
    }
  }

  @Test
  void theOriginalClassReadsWhatItsSpecializedCopyReads() {
    Layout layout = learn("{clf}", "04/Mar/2025:17:08:09 +0100");
    Outcome outcome = new Outcome();

    assertThat(Kernel.of(layout).getClass().isHidden()).isTrue();
    for (Kernel kernel : List.of(Kernel.of(layout), new WordKernel(layout))) {
      assertThat(kernel.parse(Utf8.bytes("31/DEC/1969:20:30:01 -0330"), 0, outcome)).isTrue();
      assertThat(outcome.second).isEqualTo(1);
      assertThat(kernel.parse(Utf8.bytes("31/Nov/1969:20:30:01 -0330"), 0, outcome)).isFalse();
    }
  }

  @Test
  void aFullMonthNameStandsForTheOthersOfItsLength() {
    Kernel kernel = Kernel.of(learn("%d %B %Y", "04 January 2025"));
    Outcome outcome = new Outcome();

    assertThat(kernel.parse(Utf8.bytes("01 OCTOBER 1970"), 0, outcome)).isTrue();
    assertThat(outcome.second).isEqualTo(273 * 86_400);
    for (String name : List.of("Octuary", "Janober", "Februar", "Marchxx", "May    ")) {
      assertThat(kernel.parse(Utf8.bytes("01 " + name + " 1970"), 0, outcome)).as(name).isFalse();
    }
  }

  @Test
  void theTablesGiveEveryMonthOfEveryYear() {
    for (LocalDate date = LocalDate.of(0, 1, 28);
        date.getYear() <= 9999;
        date = date.plusMonths(1)) {
      assertThat(DayTables.epochDay(date.getYear(), date.getMonthValue(), 28))
          .isEqualTo(date.toEpochDay());
    }
  }

  private static Layout learn(String text, String row) {
    CompiledPattern pattern = CompiledPattern.of(List.of(text), Options.NONE);
    GeneralParser general =
        new GeneralParser(
            pattern, Target.INSTANT, new Reference(pattern.settings()), new Outcome());
    byte[] bytes = Utf8.bytes(row);
    general.parse(bytes, 0, bytes.length);
    return new LayoutTracer(bytes, general.fields(), true).trace(Target.INSTANT, 0, 0);
  }
}
