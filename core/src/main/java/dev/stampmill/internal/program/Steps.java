package dev.stampmill.internal.program;

import dev.stampmill.internal.Utf8;
import java.util.ArrayList;
import java.util.List;

/** Collects the steps of a program, so that every syntax joins and splits them alike. */
public final class Steps {
  private final List<Step> steps = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  /** Returns the steps that print, without the choices and the padding around them. */
  public static List<Step> printed(List<Step> steps) {
    List<Step> printed = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Choice choice) {
        printed.addAll(printed(choice.printed()));
      } else if (step instanceof Step.Padded padded) {
        printed.addAll(printed(padded.steps()));
      } else {
        printed.add(step);
      }
    }
    return printed;
  }

  /** Tells whether what came last reads any blanks that follow it. */
  public boolean endsInGap() {
    if (!text.isEmpty()) {
      return Utf8.isBlank(text.charAt(text.length() - 1));
    }
    Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return last instanceof Step.Blank
        || (last instanceof Step.Choice choice
            && choice.read().get(0).get(0) instanceof Step.Skip skip
            && skip.kind() == Step.Skip.Kind.SEPARATORS);
  }

  public void text(CharSequence literal) {
    text.append(literal);
  }

  public void addAll(List<Step> more) {
    more.forEach(this::add);
  }

  public void add(Step step) {
    if (step instanceof Step.Literal literal) {
      text.append(literal.text());
    } else if (step instanceof Step.Blank blank && !blank.text().isEmpty()) {
      text.append(blank.text());
    } else if (!(step instanceof Step.Fraction fraction && joinToEpoch(fraction))) {
      flush();
      steps.add(step);
    }
  }

  private boolean joinToEpoch(Step.Fraction fraction) {
    String separator = text.toString();
    int last = steps.size() - 1;
    if (last >= 0
        && steps.get(last) instanceof Step.Epoch epoch
        && epoch.scale() == 0
        && epoch.fraction() == null
        && separator.matches("[.,]?")) {
      steps.set(
          last,
          new Step.Epoch(epoch.directive(), 0, epoch.width(), epoch.pad(), separator, fraction));
      text.setLength(0);
      return true;
    }
    return false;
  }

  private void flush() {
    int start = 0;
    for (int at = 1; at <= text.length(); at++) {
      boolean blank = Utf8.isBlank(text.charAt(start));
      if (at == text.length() || Utf8.isBlank(text.charAt(at)) != blank) {
        String run = text.substring(start, at);
        steps.add(blank ? new Step.Blank(run) : new Step.Literal(run));
        start = at;
      }
    }
    text.setLength(0);
  }

  public List<Step> build() {
    flush();
    return List.copyOf(steps);
  }
}
