package dev.stampmill.internal.program;

import dev.stampmill.internal.Utf8;
import java.util.ArrayList;
import java.util.List;

/** Collects the steps of a program, so that every syntax joins and splits them alike. */
public final class Steps {
  private final List<Step> steps = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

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
