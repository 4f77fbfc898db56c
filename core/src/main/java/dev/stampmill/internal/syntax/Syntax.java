package dev.stampmill.internal.syntax;

import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The pattern languages. */
enum Syntax {
  STRFTIME,
  MNEMONIC,
  JAVA,
  POSTGRES,
  MYSQL,
  JODA,
  GO;

  /** Takes a name that the option {@code syntax} allows. */
  static Syntax named(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  static Syntax detect(String pattern) {
    if (Mnemonics.occurIn(pattern)) {
      return MNEMONIC;
    }
    return pattern.contains("%") || JavaLetters.isProse(pattern) ? STRFTIME : JAVA;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Program compile(String pattern, Settings settings) {
    Context context = new Context(settings);
    List<Source.Token> tokens = new ArrayList<>();
    List<Step> steps = compile(pattern, context, tokens);
    Source source = new Source(key(), pattern, List.copyOf(tokens));
    return new Program(pattern, steps, context.weeks(), context.pivotYear(), source);
  }

  /** Returns a pattern's steps, and adds its tokens to a list. */
  List<Step> compile(String pattern, Context context, List<Source.Token> tokens) {
    return switch (this) {
      case STRFTIME -> Strftime.compile(pattern, context, tokens);
      case MNEMONIC -> Mnemonics.compile(pattern, context, tokens);
      case JAVA -> JavaLetters.compile(pattern, context, tokens);
      case POSTGRES -> new PostgresTemplates(pattern, context).compile(tokens);
      case MYSQL -> new MySqlFormats(pattern, context).compile(tokens);
      case JODA -> new JodaLetters(pattern, context).compile(tokens);
      case GO -> new GoLayouts(pattern, context).compile(tokens);
    };
  }
}
