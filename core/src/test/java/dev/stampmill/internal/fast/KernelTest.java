package dev.stampmill.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.engine.GeneralParser;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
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
    CompiledPattern pattern = CompiledPattern.of(List.of("{clf}"), Options.NONE);
    Outcome outcome = new Outcome();
    GeneralParser general =
        new GeneralParser(pattern, Target.INSTANT, new Reference(pattern.settings()), outcome);
    byte[] lesson = Utf8.bytes("04/Mar/2025:17:08:09 +0100");
    general.parse(lesson, 0, lesson.length);
    Layout layout =
        new LayoutTracer(lesson, 0, lesson.length, general.fields()).trace(Target.INSTANT, 0, 0);

    assertThat(Kernel.of(layout).getClass().isHidden()).isTrue();
    for (Kernel kernel : List.of(Kernel.of(layout), new WordKernel(layout))) {
      assertThat(kernel.parse(Utf8.bytes("31/DEC/1969:20:30:01 -0330"), 0, outcome)).isTrue();
      assertThat(outcome.second).isEqualTo(1);
      assertThat(kernel.parse(Utf8.bytes("31/Nov/1969:20:30:01 -0330"), 0, outcome)).isFalse();
    }
  }
}
