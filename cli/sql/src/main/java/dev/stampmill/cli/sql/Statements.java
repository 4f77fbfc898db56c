package dev.stampmill.cli.sql;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.apache.spark.sql.catalyst.parser.SqlBaseLexer;

/** Splits a script at its semicolons with Spark's own lexer, which knows strings and comments. */
final class Statements {
  /** One statement, without its semicolon, and the script's line on which it starts. */
  record Statement(String text, int line) {}

  private Statements() {}

  static List<Statement> split(String script) {
    int[] characters = script.codePoints().toArray();
    int[] capitals = script.codePoints().map(Character::toUpperCase).toArray();
    SqlBaseLexer lexer =
        new SqlBaseLexer(CharStreams.fromString(new String(capitals, 0, capitals.length)));
    lexer.removeErrorListeners();
    List<Statement> statements = new ArrayList<>();
    Token first = null;
    for (Token token : lexer.getAllTokens()) {
      if (token.getType() != SqlBaseLexer.SEMICOLON) {
        if (first == null && token.getChannel() == Token.DEFAULT_CHANNEL) {
          first = token;
        }
      } else if (first != null && first.getType() != SqlBaseLexer.BEGIN) {
        // A BEGIN block holds semicolons of its own, and runs to the end of the script.
        statements.add(statement(characters, first, token.getStartIndex()));
        first = null;
      }
    }
    if (first != null) {
      statements.add(statement(characters, first, characters.length));
    }
    return statements;
  }

  private static Statement statement(int[] characters, Token first, int end) {
    int start = first.getStartIndex();
    return new Statement(new String(characters, start, end - start).strip(), first.getLine());
  }
}
