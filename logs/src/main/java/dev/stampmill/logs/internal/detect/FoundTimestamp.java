package dev.stampmill.logs.internal.detect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParsedFields;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.locate.Place;
import dev.stampmill.logs.internal.locate.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A timestamp that a pattern finds in a line of a sample.
 *
 * @param index the line's number in the sample
 * @param start where the timestamp starts in the line's bytes
 * @param alternative the alternative of the pattern that found it
 */
record FoundTimestamp(
    int index,
    Span line,
    int start,
    int end,
    long second,
    ParsedFields fields,
    String alternative) {
  /** Returns the first timestamp of each line that has one. */
  static List<FoundTimestamp> allOf(
      String pattern, List<RecordSample.Entry> lines, Options options) {
    DateTimeParser parser =
        DateTimePattern.compile(pattern, TimeValues.forSamples(options).with("ignore_rest", "true"))
            .newParserWithReference(Target.INSTANT);
    parser.setReferenceTime(TimeValues.ANY_REFERENCE);
    List<FoundTimestamp> matches = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Span line = Span.of(lines.get(i).text());
      if (line.isReadBy(parser)) {
        matches.add(
            new FoundTimestamp(
                i,
                line,
                parser.matchStart(),
                parser.matchEnd(),
                parser.epochSecond(),
                parser.fields(),
                parser.matchedPattern()));
      }
    }
    return matches;
  }

  int place() {
    return Place.of(line.bytes(), 0, start);
  }

  /** Returns the start of the alternative, which the variants of one timestamp share. */
  String kind() {
    return kindOf(alternative);
  }

  static String kindOf(String alternative) {
    return alternative.substring(0, Math.min(alternative.length(), "%Y-%m".length()));
  }

  String text() {
    return new String(line.bytes(), start, end - start, UTF_8);
  }

  String before() {
    return new String(line.bytes(), 0, start, UTF_8);
  }

  /** Returns the start of the text after the timestamp. */
  String after() {
    return new String(line.bytes(), end, Math.min(line.end() - end, 64), UTF_8);
  }
}
