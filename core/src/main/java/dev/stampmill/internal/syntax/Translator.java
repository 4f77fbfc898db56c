package dev.stampmill.internal.syntax;

import dev.stampmill.PatternException;
import dev.stampmill.PatternExplanation.Translation;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.internal.syntax.UsualTokens.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a program in the other syntaxes, so that it prints the same text and reads it alike. */
public final class Translator {
  private static final String SPARK = "spark";

  /** The most meanings that one token has: a mark and a fraction. */
  private static final int LONGEST_TOKEN = 2;

  private final Program program;
  private final Settings settings;
  private final List<Meaning> meanings;

  private Translator(Program program, Settings settings) {
    this.program = program;
    this.settings = settings;
    meanings = UsualTokens.meaningsOf(program);
  }

  /** Returns a translation into each other syntax, and then one for Spark's own functions. */
  public static List<Translation> translate(Program program, Settings settings) {
    Translator translator = new Translator(program, settings);
    List<Translation> all = new ArrayList<>();
    for (Syntax syntax : Syntax.values()) {
      if (!syntax.key().equals(program.source().syntax())) {
        all.add(translator.into(syntax.key(), syntax, UsualTokens.of(syntax, settings)));
      }
    }
    all.add(translator.forSpark());
    return all;
  }

  private Translation forSpark() {
    if (hasTwoDigitYear() && program.pivotYear() != 100) {
      return new Translation(SPARK, null, "it reads every two-digit year as 20xx");
    }
    if (!settings.locale().getLanguage().equals("en") || !settings.calendar().equals("iso")) {
      return new Translation(SPARK, null, "it reads only English and the ISO calendar");
    }
    Translation found = into(SPARK, Syntax.JAVA, UsualTokens.ofSpark(settings));
    String pattern = found.pattern();
    String letters = pattern == null ? "" : pattern.replaceAll("'[^']*+'", "-");
    if (letters.matches("(?s).*([yMdDHhkKms]S|S[yMdDHhkKms]).*")) {
      return new Translation(
          SPARK, null, "it does not read a fraction that touches another number");
    }
    return letters.contains("x")
        ? new Translation(SPARK, pattern, "with X in place of x, it reads Z too")
        : found;
  }

  private Translation into(String name, Syntax syntax, UsualTokens book) {
    StringBuilder pattern = new StringBuilder();
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < meanings.size(); at++) {
      int length = Math.min(LONGEST_TOKEN, meanings.size() - at);
      while (length > 1 && book.token(meanings.subList(at, at + length)) == null) {
        length--;
      }
      String token = book.token(meanings.subList(at, at + length));
      Character character = meanings.get(at).character();
      if (token != null) {
        pattern.append(asPlainText(text.toString(), syntax)).append(token);
        text.setLength(0);
        at += length - 1;
      } else if (character != null) {
        text.append(character.charValue());
      } else {
        return new Translation(name, null, lack(meanings.get(at)));
      }
    }
    pattern.append(asPlainText(text.toString(), syntax));
    Program translated = compile(pattern.toString(), syntax);
    if (translated == null || !UsualTokens.meaningsOf(translated).equals(meanings)) {
      return new Translation(name, null, "it cannot keep these fields and this text apart");
    }
    boolean otherPivot = hasTwoDigitYear() && translated.pivotYear() != program.pivotYear();
    return new Translation(
        name, pattern.toString(), otherPivot ? "with pivot_year=" + program.pivotYear() : null);
  }

  private boolean hasTwoDigitYear() {
    return new Slots(program.source())
        .has(Field.mask(Field.YEAR_OF_CENTURY, Field.WEEK_YEAR_OF_CENTURY));
  }

  private @Nullable Program compile(String pattern, Syntax syntax) {
    try {
      return syntax.compile(pattern, settings);
    } catch (PatternException e) {
      return null;
    }
  }

  private String lack(Meaning meaning) {
    if (meaning.equals(Meaning.OPTIONAL_START)) {
      return "it has no optional parts";
    }
    for (Source.Token token : program.source().tokens()) {
      if (UsualTokens.meaningsOf(token.steps(), program.weeks()).contains(meaning)) {
        return "it has nothing exactly like " + program.source().textOf(token);
      }
    }
    return "it has no count from 1970 with such a fraction";
  }

  private static String asPlainText(String text, Syntax syntax) {
    return switch (syntax) {
      case STRFTIME, MYSQL -> text.replace("%", "%%");
      case MNEMONIC -> text.replace("{", "{{").replace("}", "}}");
      case JAVA -> quote(text, "[A-Za-z'\\[\\]{}#]+", Translator::inApostrophes);
      case JODA -> quote(text, "[A-Za-z']+", Translator::inApostrophes);
      case POSTGRES ->
          quote(
              text, "[A-Za-z0-9\"\\\\]+", run -> '"' + run.replaceAll("[\"\\\\]", "\\\\$0") + '"');
      case GO -> text;
    };
  }

  private static String inApostrophes(String run) {
    String doubled = run.replace("'", "''");
    return run.equals("'") ? doubled : "'" + doubled + "'";
  }

  private static String quote(String text, String reserved, UnaryOperator<String> quoting) {
    return Pattern.compile(reserved)
        .matcher(text)
        .replaceAll(run -> Matcher.quoteReplacement(quoting.apply(run.group())));
  }
}
