package dev.stampmill.internal.scan;

import dev.stampmill.Match;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Turns a program into its scanner. The result is immutable. */
public final class Scanners {
  private final Settings settings;

  private Scanners(Settings settings) {
    this.settings = settings;
  }

  public static TextScanner of(Program program, Settings settings) {
    return new Scanners(settings).sequence(program.steps(), Neighbours.NONE);
  }

  private TextScanner sequence(List<Step> steps, Neighbours outer) {
    List<TextScanner> parts = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Neighbours neighbours = outer.around(steps, i);
      parts.add(asWholeWord(scanner(steps.get(i), neighbours), steps.get(i), neighbours));
    }
    return SequenceScanner.of(parts);
  }

  private TextScanner asWholeWord(TextScanner scanner, Step step, Neighbours neighbours) {
    long fields = Program.fieldsOf(step);
    if (settings.match() == Match.WHOLE || !neighbours.mayBeLast()) {
      return scanner;
    } else if (fields == Field.AM_PM.bit()) {
      return new WholeWordScanner(scanner, WholeWordScanner.Kind.HALF);
    } else if (fields == Field.OFFSET.bit() || fields == Field.ZONE) {
      return new WholeWordScanner(scanner, WholeWordScanner.Kind.ZONE);
    } else if (fields == Field.YEAR.bit() && neighbours.afterBlank() && neighbours.afterTime()) {
      return new WholeWordScanner(scanner, WholeWordScanner.Kind.YEAR);
    }
    return scanner;
  }

  private TextScanner inCase(
      TextScanner zone, Step.Directive step, UnaryOperator<String> letterCase) {
    return settings.strict() ? ZoneCaseScanner.of(zone, step.directive(), letterCase) : zone;
  }

  private TextScanner scanner(Step step, Neighbours neighbours) {
    boolean strict = settings.strict();
    if (step instanceof Step.Literal literal) {
      return LiteralScanner.of(literal.text());
    } else if (step instanceof Step.Blank blank) {
      return strict ? LiteralScanner.of(blank.text()) : new BlankScanner();
    } else if (step instanceof Step.Skip skip) {
      return new SkipScanner(skip);
    } else if (step instanceof Step.Numeric number) {
      return NumberScanner.of(number, neighbours, strict);
    } else if (step instanceof Step.Name name) {
      return NameScanner.of(name, neighbours, strict);
    } else if (step instanceof Step.Fraction fraction) {
      return FractionScanner.of(fraction, Field.NANO, neighbours);
    } else if (step instanceof Step.Epoch epoch) {
      return new EpochScanner(epoch, neighbours, settings.match() == Match.ANYWHERE);
    } else if (step instanceof Step.Count counted) {
      return new CountScanner(counted, settings.match() == Match.ANYWHERE);
    } else if (step instanceof Step.Serial serial) {
      return new SerialScanner(serial);
    } else if (step instanceof Step.Offset offset) {
      return inCase(OffsetScanner.of(offset, neighbours), offset, UnaryOperator.identity());
    } else if (step instanceof Step.Utc utc) {
      return inCase(new UtcScanner(utc.directive()), utc, UnaryOperator.identity());
    } else if (step instanceof Step.Zone zone) {
      TextScanner scanner = new ZoneScanner(zone, neighbours, settings);
      return zone.style() == Step.Zone.Style.LONG
          ? scanner
          : inCase(scanner, zone, zone.letterCase());
    } else if (step instanceof Step.Choice choice && choice.read().size() == 1) {
      return sequence(choice.read().get(0), neighbours);
    } else if (step instanceof Step.Comment) {
      return new CommentScanner();
    } else if (step instanceof Step.Choice choice) {
      return new ChoiceScanner(
          choice.read().stream().map(branch -> sequence(branch, neighbours)).toList());
    }
    Step.Padded padded = (Step.Padded) step;
    return new PaddedScanner(padded, sequence(padded.steps(), neighbours));
  }
}
