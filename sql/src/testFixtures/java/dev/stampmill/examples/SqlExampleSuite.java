package dev.stampmill.examples;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stampmill.Options;
import dev.stampmill.examples.SqlExample.Outcome;
import dev.stampmill.sql.FunctionCatalog;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs every example on the engine of a subclass, many of them to a query. */
public abstract class SqlExampleSuite implements SqlDialect {
  private static final int CALLS_PER_QUERY = 60;

  /** Runs a select list over a table of one row, and gives that row's values. */
  protected abstract List<Object> select(String selectList, ZoneId zone) throws Exception;

  /** Plans a select list over that table, and does not run it. */
  protected abstract void plan(String selectList, ZoneId zone);

  /**
   * Turns the engine's rows into {@code Object[]}, its arrays into lists, its times into Java's.
   */
  protected abstract Object neutral(Object value);

  @TestFactory
  Stream<DynamicTest> values() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (List<SqlExample> group :
        examples(Outcome.VALUE)
            .collect(
                groupingBy(
                    example -> List.of(example.zone(), example.isAggregate()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      for (int from = 0; from < group.size(); from += CALLS_PER_QUERY) {
        tests.addAll(
            runTogether(group.subList(from, Math.min(group.size(), from + CALLS_PER_QUERY))));
      }
    }
    return tests.stream();
  }

  @TestFactory
  Stream<DynamicTest> mistakes() throws IOException {
    return Stream.concat(examples(Outcome.REFUSED), examples(Outcome.FAILS))
        .map(example -> dynamicTest(example.call(), () -> checkMistake(example)));
  }

  @Test
  void theTableAndTheManualCoverEveryFunctionAndOption() throws IOException {
    String calls = SqlExample.table().stream().map(SqlExample::call).collect(joining("\n"));
    String manual = ProjectFiles.read(ProjectFiles.manual());
    assertThat(FunctionCatalog.all())
        .allSatisfy(function -> assertThat(calls).containsPattern("\\b" + function.name() + "\\("))
        .allSatisfy(function -> assertThat(manual).containsPattern("`" + function.name() + "\\b"));
    assertThat(Options.descriptions().keySet())
        .allSatisfy(option -> assertThat(manual).contains("`" + option + "`"));
  }

  private List<DynamicTest> runTogether(List<SqlExample> batch) {
    List<DynamicTest> tests = new ArrayList<>();
    try {
      List<Object> row = select(selectList(batch), batch.get(0).zone());
      for (SqlExample example : batch) {
        String answer = render(row.get(tests.size()));
        tests.add(
            dynamicTest(
                example.call(),
                () -> assertThat(answer).as(example.call()).isEqualTo(example.expected())));
      }
    } catch (Exception failure) {
      tests.add(
          dynamicTest(
              batch.size() + " from " + batch.get(0).call(),
              () -> {
                throw failure;
              }));
    }
    return tests;
  }

  private void checkMistake(SqlExample example) {
    String selectList = selectList(List.of(example));
    if (example.outcome() == Outcome.REFUSED) {
      assertThatThrownBy(() -> plan(selectList, example.zone()), "%s", example.call())
          .hasStackTraceContaining(example.expected());
    } else {
      plan(selectList, example.zone());
      assertThatThrownBy(() -> select(selectList, example.zone()), "%s", example.call())
          .hasStackTraceContaining(example.expected());
    }
  }

  private String selectList(List<SqlExample> examples) {
    List<String> columns = new ArrayList<>();
    for (SqlExample example : examples) {
      columns.add(rewrite(example.call(), example.zone()) + " AS c" + columns.size());
    }
    return String.join(",\n", columns);
  }

  private String render(Object engineValue) {
    Object value = neutral(engineValue);
    if (value instanceof Object[] row) {
      return Arrays.stream(row).map(this::render).collect(joining(", ", "{", "}"));
    } else if (value instanceof List<?> array) {
      return array.stream().map(this::render).collect(joining(", ", "[", "]"));
    } else if (value instanceof Number number) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return value == null ? "NULL" : value.toString();
  }

  private static Stream<SqlExample> examples(Outcome outcome) throws IOException {
    return SqlExample.all().stream().filter(example -> example.outcome() == outcome);
  }
}
