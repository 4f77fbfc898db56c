package dev.stampmill.logs.internal.detect;

import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.logs.internal.locate.Format;
import dev.stampmill.logs.internal.locate.Formats;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.parse.Reading;
import dev.stampmill.logs.internal.records.Framing;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides how a log is read: its format, where its time is, the pattern, and its order. */
public final class Detector {

  private final @Nullable DateTimePattern given;
  private final Options options;
  private final TimeValues values;

  /** Takes the user's pattern, if there is one. */
  public Detector(@Nullable DateTimePattern given, Options options) {
    this.given = given;
    this.options = options;
    values = new TimeValues(given, options);
  }

  /** Returns whether the options leave a log as text, whatever it looks like. */
  public static boolean takesAsText(boolean hasPattern, Options options) {
    String byDefault =
        hasPattern && options.get("time_field").isEmpty() ? TimeLocation.TEXT : "auto";
    return options.get("log_format").orElse(byDefault).equals(TimeLocation.TEXT);
  }

  /** Decides for a whole log. */
  public Decisions decide(RecordSample sample) throws IOException {
    List<RecordSample.Entry> lines = sample.read(null, 0);
    TimeLocation layout = layoutOf(lines);
    Framing framing = layout.newFraming();
    List<RecordSample.Entry> records = framing == null ? lines : sample.read(framing, 0);
    Choice choice = choose(layout, records);
    if (isTextAfterAll(choice)) {
      layout = TimeLocation.PLAIN;
      records = lines;
      choice = choose(layout, records);
    }
    // A busy log spends its first records on one day, which may not tell the day from the month.
    for (int round = 1; round <= RecordSample.MOST_ROUNDS && mayClearUp(choice); round++) {
      List<RecordSample.Entry> more = sample.read(layout.newFraming(), round);
      if (more.size() == records.size()) {
        break;
      }
      records = more;
      choice = choose(layout, records);
    }
    return tryOut(choice, records);
  }

  /** Completes a choice with what some records show when they are read by it. */
  public Decisions tryOut(Choice choice, List<RecordSample.Entry> records) {
    SampleRun trial = new SampleRun(choice, choice.reading().compile(given, options), options);
    records.forEach(trial::add);
    return trial.decisions();
  }

  /**
   * Chooses for one message by itself. With no others to compare it to, only a field's name can
   * tell that it holds the event's time.
   */
  public Choice chooseAlone(RecordSample.Entry message) {
    TimeLocation layout = layoutOf(List.of(message));
    return layout.isText()
        ? new Choice(layout, given == null ? FieldChoice.NO_FIELDS : Reading.GIVEN)
        : new FieldChoice(layout, List.of(message), values, options, true).choose();
  }

  private TimeLocation layoutOf(List<RecordSample.Entry> entries) {
    if (takesAsText(given != null, options)) {
      return TimeLocation.PLAIN;
    }
    String name = options.get("log_format").orElse("auto");
    List<String> lines = entries.stream().map(RecordSample.Entry::text).toList();
    for (Format format : name.equals("auto") ? Formats.ALL : List.of(Formats.named(name))) {
      Format.Fit fit = format.fit(lines);
      if (fit.likely() || !name.equals("auto")) {
        long headerEnd = fit.headerLines() == 0 ? 0 : entries.get(fit.headerLines() - 1).end();
        return new TimeLocation(
            format.name(), fit.dialect(), List.of(), "", "", List.of(), headerEnd);
      }
    }
    return TimeLocation.PLAIN;
  }

  private Choice choose(TimeLocation layout, List<RecordSample.Entry> records) {
    if (!layout.isText()) {
      return new FieldChoice(layout, records, values, options, false).choose();
    }
    if (options.get("time_field").isPresent()) {
      return new Choice(layout, FieldChoice.NO_FIELDS);
    }
    return given == null
        ? new TextChoice(records, values, options).choose()
        : new Choice(layout, Reading.GIVEN);
  }

  private boolean isTextAfterAll(Choice choice) {
    return choice.isRefused(ErrorCode.MISSING_FIELD)
        && options.get("time_field").isEmpty()
        && options.get("log_format").orElse("auto").equals("auto")
        && Formats.named(choice.layout().format()).resemblesText();
  }

  private static boolean mayClearUp(Choice choice) {
    return choice.layout().isText()
        ? choice.isRefused(ErrorCode.AMBIGUOUS) || choice.isRefused(ErrorCode.NO_MATCH)
        : choice.isRefused(ErrorCode.AMBIGUOUS) && !choice.layout().fields().isEmpty();
  }
}
