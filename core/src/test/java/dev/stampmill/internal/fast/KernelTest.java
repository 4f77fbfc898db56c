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
    byte[] lesson = Utf8.bytes(row);
    general.parse(lesson, 0, lesson.length);
    return new LayoutTracer(lesson, 0, lesson.length, general.fields()).trace(Target.INSTANT, 0, 0);
  }
}
