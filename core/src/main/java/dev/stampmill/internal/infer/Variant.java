package dev.stampmill.internal.infer;

import dev.stampmill.internal.auto.NumberOrder;
import dev.stampmill.internal.program.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The valid timestamps of one shape, which one alternative reads. */
record Variant(List<Occurrence> occurrences, NumberOrder order, boolean inLine) {
  private static final double FEW = 0.1;
  private static final List<Token> INDISPENSABLE =
      Stream.of("z", "Z", "p", "P", "Y").map(Token::directive).toList();

  List<Token> tokens() {
    return occurrences.get(0).stamp().tokens();
  }

  double weight() {
    return Occurrence.weight(occurrences);
  }

  String pattern() {
    return pattern("", "");
  }

  /** Writes the alternative, with text that must stand before and after the timestamp. */
  String pattern(String before, String after) {
    List<Token> tokens = tokens();
    String epoch = has(Token.Kind.EPOCH) ? Epochs.directive(occurrences, inLine) : "";
    boolean mnemonic = epoch == null || has(Token.Kind.MNEMONIC);
    StringBuilder pattern = new StringBuilder(escape(before, mnemonic));
    int place = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      pattern.append(
          switch (token.kind()) {
            case LITERAL -> escape(token.text(), mnemonic);
            case DIRECTIVE -> directive(token.text(), style(i));
            case NUMBER -> directive(conversion(place++, token), style(i));
            case FRACTION -> Fractions.of(occurrences, token.text()).directive();
            case EPOCH -> epoch == null ? "{epoch}" : epoch;
            case MNEMONIC -> token.text();
          });
    }
    return pattern.append(escape(after, mnemonic)).toString().strip();
  }

  /** Tells whether these are a few timestamps of the commonest shape whose end was cut off. */
  boolean isTruncationOf(Variant main) {
    // Without its am or pm, an hour passes for one of 24.
    List<Token> own = withPlainHour(tokens());
    List<Token> full = withPlainHour(main.tokens());
    boolean few = weight() < FEW * main.weight() || (inLine && occurrences.size() < 3);
    if (!few || own.size() >= full.size() || !full.subList(0, own.size()).equals(own)) {
      return false;
    }
    // A column may well leave out seconds, or a time, that are zero.
    return inLine
        || !style(own.size() - 1).equals(main.style(own.size() - 1))
        || !Collections.disjoint(full.subList(own.size(), full.size()), INDISPENSABLE);
  }

  private static List<Token> withPlainHour(List<Token> tokens) {
    List<Token> plain = new ArrayList<>(tokens);
    Collections.replaceAll(plain, Token.directive("I"), Token.directive("H"));
    return plain;
  }

  private boolean has(Token.Kind kind) {
    return tokens().stream().anyMatch(token -> token.kind() == kind);
  }

  /** Returns the pattern under another reading of the fraction, if one fits as well. */
  Optional<String> rivalFraction() {
    return tokens().stream()
        .filter(token -> token.kind() == Token.Kind.FRACTION)
        .map(token -> Fractions.of(occurrences, token.text()))
        .filter(fraction -> fraction.rival() != null)
        .map(fraction -> pattern().replace(fraction.directive(), "" + fraction.rival()))
        .findFirst();
  }

  private String conversion(int place, Token number) {
    Field field = order.fieldAt(place);
    return field == Field.YEAR ? number.text() : field == Field.DAY ? "d" : "m";
  }

  /** Returns the spelling that some rows show. Padding with blanks hides among unpadded numbers. */
  private String style(int index) {
    return occurrences.stream()
        .map(each -> each.stamp().styles().getOrDefault(index, ""))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static String directive(String conversion, String style) {
    if (style.equals("^")) {
      return "%" + conversion.toUpperCase(Locale.ROOT);
    }
    String directive = "%" + style + conversion;
    return switch (directive) {
      case "%_d" -> "%e";
      case "%_H" -> "%k";
      case "%_I" -> "%l";
      default -> directive;
    };
  }

  private static String escape(String text, boolean mnemonic) {
    return mnemonic ? text.replace("{", "{{").replace("}", "}}") : text.replace("%", "%%");
  }
}
