package dev.stampmill.cli.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.sql.Statements.Statement;
import org.junit.jupiter.api.Test;

class StatementsTest {
  @Test
  void semicolonsInStringsNamesAndCommentsDoNotSplit() {
    String script =
        """
        -- one; it's first
        select 'zone=UTC; locale=fr', 'it\\'s;', `a;b` /* ; */ from t;;
        select r'\\', 'ß😀'; select 3
        """;
    assertThat(Statements.split(script))
        .containsExactly(
            new Statement("select 'zone=UTC; locale=fr', 'it\\'s;', `a;b` /* ; */ from t", 2),
            new Statement("select r'\\', 'ß😀'", 3),
            new Statement("select 3", 3));
  }

  @Test
  void blockStaysWhole() {
    assertThat(Statements.split("select 1; begin select 2; select 3; end"))
        .extracting(Statement::text)
        .containsExactly("select 1", "begin select 2; select 3; end");
  }

  @Test
  void commentsAloneAreNoStatement() {
    assertThat(Statements.split("-- nothing\n;")).isEmpty();
  }
}
