package dev.stampmill;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.print.Printer;
import dev.stampmill.internal.program.Descriptions;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.syntax.Translator;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one alternative of a pattern means. For its mistake, see {@link DateTimePattern#mistake()}.
 *
 * @param pattern the alternative
 * @param syntax the syntax that it was read in, as the option {@code syntax} names it
 * @param parts each piece that reads a field, in order
 * @param example what it prints for {@link #SAMPLE}, or null for {@code {auto}}
 * @param translations one for each other syntax, then one named {@code spark} for the patterns of
 *     Spark's own {@code to_timestamp}; none for {@code {auto}}
 */
public record PatternExplanation(
    String pattern,
    String syntax,
    List<Part> parts,
    @Nullable String example,
    List<Translation> translations) {
  /** The wall clock, in the option {@code zone}, that the examples show. */
  public static final LocalDateTime SAMPLE = LocalDateTime.of(2021, 3, 4, 17, 6, 7, 89_000_000);

  /**
   * One piece of a pattern.
   *
   * @param text the piece as written, such as {@code %b}
   * @param meaning what it reads, in English
   * @param example what it prints for {@link PatternExplanation#SAMPLE}
   */
  public record Part(String text, String meaning, String example) {}

  /**
   * The pattern in another syntax. It prints the same text, and reads that text as the same value.
   *
   * @param syntax that syntax's name
   * @param pattern the pattern, or null if the syntax cannot express it
   * @param note why there is no pattern; or else what to know in using it, or null
   */
  public record Translation(String syntax, @Nullable String pattern, @Nullable String note) {}

  /** Copies the lists. */
  public PatternExplanation {
    parts = List.copyOf(parts);
    translations = List.copyOf(translations);
  }

  /** Explains each of a pattern's alternatives. */
  public static List<PatternExplanation> of(DateTimePattern pattern) {
    CompiledPattern compiled = CompiledPattern.of(pattern.alternatives(), pattern.options());
    return compiled.alternatives().stream()
        .map(each -> explain(each.text(), each.program(), compiled.settings()))
        .toList();
  }

  private static PatternExplanation explain(
      String text, @Nullable Program program, Settings settings) {
    if (program == null) {
      Part whole = new Part(text, "a whole timestamp in any usual form", "");
      return new PatternExplanation(text, "mnemonic", List.of(whole), null, List.of());
    }
    Source source = program.source();
    List<Part> parts = new ArrayList<>();
    for (Source.Token token : source.tokens()) {
      String meaning = Descriptions.of(token.steps(), program);
      if (!meaning.isEmpty()) {
        parts.add(new Part(source.textOf(token), meaning, print(token.steps(), program, settings)));
      }
    }
    return new PatternExplanation(
        text,
        source.syntax(),
        parts,
        print(program.steps(), program, settings),
        Translator.translate(program, settings));
  }

  private static String print(List<Step> steps, Program whole, Settings settings) {
    Printer printer =
        new Printer(
            new Program(whole.text(), steps, whole.weeks(), whole.pivotYear(), whole.source()),
            settings);
    byte[] buffer = new byte[printer.room()];
    return Utf8.text(buffer, 0, printer.print(SAMPLE, buffer));
  }
}
