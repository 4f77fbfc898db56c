package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.auto.NumericDate;
import dev.stampmill.internal.auto.Tokenizer;
import dev.stampmill.internal.names.Names;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the fields that the tokenizer found, and the text between them, into tokens. */
final class ShapeReader {
  private static final Map<Field, String> CONVERSIONS =
      Map.ofEntries(
          Map.entry(Field.YEAR, "Y"),
          Map.entry(Field.YEAR_OF_CENTURY, "y"),
          Map.entry(Field.WEEK_YEAR, "G"),
          Map.entry(Field.WEEK, "V"),
          Map.entry(Field.MONTH, "m"),
          Map.entry(Field.DAY, "d"),
          Map.entry(Field.DAY_OF_YEAR, "j"),
          Map.entry(Field.WEEKDAY, "u"),
          Map.entry(Field.HOUR, "H"),
          Map.entry(Field.HOUR_12, "I"),
          Map.entry(Field.AM_PM, "p"),
          Map.entry(Field.MINUTE, "M"),
          Map.entry(Field.SECOND, "S"),
          Map.entry(Field.OFFSET, "z"),
          Map.entry(Field.ZONE_NAME, "Z"),
          Map.entry(Field.ZONE_ID, "Z"));

  /** The tokens of a timestamp, with the parts of a {@link Stamp} that go with them. */
  record Shape(String family, List<Token> tokens, Map<Integer, String> styles, String fraction) {}

  private record Span(int start, int end, Token token, @Nullable String style) {}

  private final Set<String> longNames = new HashSet<>();

  private final boolean strict;

  ShapeReader(Settings settings) {
    strict = settings.strict();
    Vocabulary names = Vocabulary.of(settings);
    for (Function<TextStyle, Names> kind :
        List.<Function<TextStyle, Names>>of(names::months, names::weekdays)) {
      kind.apply(TextStyle.FULL).printed().forEach(name -> longNames.add(folded(name)));
      kind.apply(TextStyle.SHORT).printed().forEach(name -> longNames.remove(folded(name)));
    }
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Takes fields that lack the numbers of a date whose order is open. */
  Shape of(byte[] data, int start, int end, Tokenizer tokenizer, Fields fields) {
    List<Token> tokens = new ArrayList<>();
    Map<Integer, String> styles = new HashMap<>();
    StringBuilder family = new StringBuilder();
    int done = start;
    for (Span span : spans(data, tokenizer.numbers(), fields)) {
      boolean inDate = span.start() >= tokenizer.dateStart() && span.end() <= tokenizer.dateEnd();
      if (span.start() > done) {
        tokens.add(Token.literal(Utf8.text(data, done, span.start())));
        family.append(inDate && done > tokenizer.dateStart() ? last(tokens).text() : "");
      }
      if (span.style() != null) {
        styles.put(tokens.size(), span.style());
      }
      tokens.add(span.token());
      if (inDate) {
        family.append(span.token().kind() == Token.Kind.NUMBER ? "#" : span.token().text());
      }
      done = Math.max(span.end(), endOfName(data, span, end));
    }
    if (done < end) {
      tokens.add(Token.literal(Utf8.text(data, done, end)));
    }
    String fraction =
        fields.has(Field.NANO)
            ? separator(data, fields)
                + Utf8.text(data, fields.start(Field.NANO), fields.end(Field.NANO))
            : "";
    return new Shape(family.toString(), tokens, styles, fraction);
  }

  private static Token last(List<Token> tokens) {
    return tokens.get(tokens.size() - 1);
  }

  /** A name's directive reads its closing dot, which "janv." has and "mars" lacks. */
  private static int endOfName(byte[] data, Span span, int end) {
    boolean dotted =
        span.token().kind() == Token.Kind.DIRECTIVE
            && span.token().text().matches("\\^?[abpP]")
            && Utf8.byteAt(data, span.end(), end) == '.'
            && !Utf8.isDigit(Utf8.byteAt(data, span.end() + 1, end));
    return dotted ? span.end() + 1 : span.end();
  }

  private static String separator(byte[] data, Fields fields) {
    int start = fields.end(Field.SECOND);
    int end = fields.start(Field.NANO);
    return Utf8.text(data, start, end);
  }

  private List<Span> spans(byte[] data, NumericDate numbers, Fields fields) {
    List<Span> spans = new ArrayList<>();
    for (int place = 0; place < numbers.count(); place++) {
      int length = numbers.end(place) - numbers.start(place);
      Token number = new Token(Token.Kind.NUMBER, length == 4 ? "Y" : "y");
      spans.add(
          new Span(numbers.start(place), numbers.end(place), number, length == 1 ? "-" : null));
    }
    for (long rest = fields.present(); rest != 0; rest &= rest - 1) {
      Field field = Field.first(rest);
      String conversion = CONVERSIONS.get(field);
      if (conversion != null) {
        spans.add(span(data, field, conversion, fields.start(field), fields.end(field)));
      }
    }
    if (fields.has(Field.SECOND)) {
      boolean has = fields.has(Field.NANO);
      int start = fields.end(Field.SECOND);
      String separator = has ? separator(data, fields).replace(',', '.') : ".";
      Token fraction = new Token(Token.Kind.FRACTION, separator);
      spans.add(new Span(start, has ? fields.end(Field.NANO) : start, fraction, null));
    }
    spans.sort(Comparator.comparingInt(Span::start).thenComparingInt(Span::end));
    return spans;
  }

  private Span span(byte[] data, Field field, String conversion, int start, int end) {
    boolean digits = Utf8.isDigit(data[start]);
    if (!digits && (field == Field.MONTH || field == Field.WEEKDAY)) {
      String text = Utf8.text(data, start, end);
      boolean capitals =
          strict && !text.equals(folded(text)) && text.equals(text.toUpperCase(Locale.ROOT));
      String name = (capitals ? "^" : "") + (field == Field.MONTH ? "b" : "a");
      boolean full = longNames.contains(folded(text));
      return new Span(start, end, Token.directive(name), full ? "^" : null);
    }
    if (strict && field == Field.AM_PM && Character.isLowerCase(data[start])) {
      return new Span(start, end, Token.directive("P"), null);
    }
    String style = null;
    if (field == Field.OFFSET) {
      style = end - start > 3 && data[end - 3] == ':' ? ":" : null;
    } else if (digits && end - start < field.digits()) {
      boolean padded = start >= 2 && data[start - 1] == ' ' && data[start - 2] == ' ';
      style = padded ? "_" : "-";
    }
    return new Span(start, end, Token.directive(conversion), style);
  }
}
