package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The layouts of Go's {@code time} package, which spell out Mon Jan 2 15:04:05 MST 2006. */
final class GoLayouts extends Dialect {
  /** What Promtail takes in place of a layout: Go's constants, and counts from 1970. */
  private static final Map<String, String> NAMED =
      Map.ofEntries(
          Map.entry("ANSIC", "Mon Jan _2 15:04:05 2006"),
          Map.entry("UnixDate", "Mon Jan _2 15:04:05 MST 2006"),
          Map.entry("RubyDate", "Mon Jan 02 15:04:05 -0700 2006"),
          Map.entry("RFC822", "02 Jan 06 15:04 MST"),
          Map.entry("RFC822Z", "02 Jan 06 15:04 -0700"),
          Map.entry("RFC850", "Monday, 02-Jan-06 15:04:05 MST"),
          Map.entry("RFC1123", "Mon, 02 Jan 2006 15:04:05 MST"),
          Map.entry("RFC1123Z", "Mon, 02 Jan 2006 15:04:05 -0700"),
          Map.entry("RFC3339", "2006-01-02T15:04:05Z07:00"),
          Map.entry("RFC3339Nano", "2006-01-02T15:04:05.999999999Z07:00"),
          Map.entry("Unix", "{epoch:s}"),
          Map.entry("UnixMs", "{epoch:ms}"),
          Map.entry("UnixUs", "{epoch:us}"),
          Map.entry("UnixNs", "{epoch:ns}"));

  private static final Pattern TOKEN =
      Pattern.compile(
          "^(?:"
              + String.join("|", NAMED.keySet())
              + ")\\z|January|Monday|(?:Jan|Mon)(?![a-z])|MST|PM|pm|2006|002|__2|_2(?!006)|0[1-6]|15|[1-5]"
              + "|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0++|9++)(?![0-9])");

  GoLayouts(String pattern, Context context) {
    super(pattern, context, TOKEN);
  }

  @Override
  List<Step> convert(MatchResult token) {
    String text = token.group();
    String named = NAMED.get(text);
    if (named != null) {
      Syntax syntax = named.startsWith("{") ? Syntax.MNEMONIC : Syntax.GO;
      return syntax.compile(named, context, new ArrayList<>());
    }
    return switch (text) {
      case "2006" -> like("%Y", token);
      case "06" -> like("%y", token);
      case "01" -> like("%m", token);
      case "1" -> like("%-m", token);
      case "Jan" -> like("%b", token);
      case "January" -> like("%B", token);
      case "02" -> like("%d", token);
      case "2" -> like("%-d", token);
      case "_2" -> like("%e", token);
      case "002" -> like("%j", token);
      case "__2" -> like("%_j", token);
      case "Mon" -> like("%a", token);
      case "Monday" -> like("%A", token);
      case "15" -> like("%H", token);
      case "03" -> like("%I", token);
      case "3" -> like("%-I", token);
      case "PM" -> like("%p", token);
      case "pm" -> like("%P", token);
      case "04" -> like("%M", token);
      case "4" -> like("%-M", token);
      case "05" -> second(like("%S", token), token);
      case "5" -> second(like("%-S", token), token);
      case "MST" -> like("%Z", token);
      default -> text.startsWith("-") || text.startsWith("Z") ? offset(text) : fraction(text);
    };
  }

  /** Go reads a fraction after the second, though the layout has none. */
  private List<Step> second(List<Step> number, MatchResult token) {
    if (pattern.substring(token.end()).matches("(?s)[.,][0-9_].*")) {
      return number;
    }
    // Three digits keep a Flink result fit for a watermark. Any number of them is read.
    List<Step> fraction = List.of(new Step.Fraction(token.group(), 3, Pad.ZERO, true));
    return Stream.concat(number.stream(), orAlso(List.of(), fraction, List.of()).stream()).toList();
  }

  private static List<Step> offset(String text) {
    int parts = text.replace(":", "").length() / 2;
    return List.of(
        Step.Offset.of(text, text.contains(":"), parts, parts, text.startsWith("Z") ? "Z" : null));
  }

  private List<Step> fraction(String text) {
    String mark = text.substring(0, 1);
    int digits = Math.min(text.length() - 1, 9);
    if (text.endsWith("9")) {
      return List.of(new Step.Fraction(text, digits, Pad.NONE, true, mark.charAt(0)));
    }
    List<Step> steps =
        new ArrayList<>(orAlso(text(mark), text(mark), text(mark.equals(".") ? "," : ".")));
    steps.add(new Step.Fraction(text, digits, Pad.ZERO, false));
    return steps;
  }
}
