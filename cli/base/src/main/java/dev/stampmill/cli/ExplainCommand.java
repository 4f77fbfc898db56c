package dev.stampmill.cli;

import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.PatternExplanation;
import dev.stampmill.PatternExplanation.Part;
import dev.stampmill.PatternExplanation.Translation;
import dev.stampmill.Target;
import dev.stampmill.support.Quoting;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stampmill explain}: says what a pattern reads, and writes it in the other syntaxes. */
@Command(
    name = "explain",
    header = "Says what a pattern reads, and gives it in the other syntaxes.",
    customSynopsis = "stampmill explain PATTERN [FLAG...]",
    description =
        "%nAnother system's pattern needs --syntax. Exits 1 if the pattern has a mistake.%n",
    sortOptions = false)
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(paramLabel = "PATTERN", description = "One pattern, or several with || between.")
  String pattern = "";

  private boolean mistaken;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Options options = OptionFlags.read(command);
    List<PatternExplanation> explanations;
    try {
      explanations = PatternExplanation.of(DateTimePattern.compile(pattern, options));
    } catch (PatternException refusal) {
      if (refusal.pattern().isEmpty()) {
        throw refusal;
      }
      showMistake(refusal);
      return ExitCode.SOFTWARE;
    }
    for (int i = 0; i < explanations.size(); i++) {
      terminal.out().print(i == 0 ? "" : System.lineSeparator());
      show(explanations.get(i), options);
    }
    return mistaken ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private void show(PatternExplanation explanation, Options options) {
    print("Pattern", explanation.pattern());
    print("Syntax", explanation.syntax());
    showParts(explanation.parts());
    if (explanation.example() != null) {
      print("Example", explanation.example());
    }
    DateTimePattern alone = DateTimePattern.compile(List.of(explanation.pattern()), options);
    try {
      alone.newParserWithReference(Target.INSTANT);
    } catch (PatternException mistake) {
      // A mistake's translations would only carry it further.
      showMistake(mistake);
      return;
    }
    try {
      alone.newParser();
    } catch (PatternException lack) {
      String reason = String.valueOf(lack.getMessage()).replaceFirst("^Bad pattern \".*\": ", "");
      print("Note", OptionFlags.inFlagWords(reason));
    }
    showTranslations(explanation.translations());
  }

  private void showParts(List<Part> parts) {
    String row = "%-" + width(parts, Part::text) + "s  %-" + width(parts, Part::example) + "s  %s";
    String label = "Parts";
    for (Part part : parts) {
      print(label, String.format(Locale.ROOT, row, part.text(), part.example(), part.meaning()));
      label = "";
    }
  }

  private static int width(List<Part> parts, Function<Part, String> column) {
    return parts.stream().map(column).mapToInt(String::length).reduce(1, Math::max);
  }

  private void showTranslations(List<Translation> translations) {
    String label = "Same in";
    for (Translation each : translations) {
      String note = each.note() == null ? "" : OptionFlags.inFlagWords(each.note());
      String text =
          each.pattern() == null
              ? "none: " + note
              : each.pattern() + (note.isEmpty() ? "" : "    (" + note + ")");
      print(label, String.format(Locale.ROOT, "%-9s %s", each.syntax(), text));
      label = "";
    }
  }

  private void showMistake(PatternException mistake) {
    mistaken = true;
    print("Mistake", OptionFlags.inFlagWords(String.valueOf(mistake.getMessage())));
    if (mistake.position().isPresent()) {
      Caret.under(mistake.pattern().orElseThrow(), mistake.position().getAsInt())
          .lines()
          .forEach(line -> print("", line));
    }
  }

  private void print(String label, String text) {
    terminal.out().printf(Locale.ROOT, "%-10s %s%n", label, Quoting.escape(text));
  }
}
