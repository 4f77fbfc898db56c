package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseException;
import dev.stampmill.PatternException;
import dev.stampmill.spark.TestSpark;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.util.Map;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.spark.SparkThrowable;
import org.apache.spark.SparkThrowableHelper;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures are errors of Spark's kind, and still the exceptions of the Java API. */
class SparkErrorsTest {
  private final SparkSession spark = TestSpark.session();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strptime('2021-02-30', '%F')",
        "strptime(concat('2021-02-3', id), '%F')",
        "strptime_date(20210230 + id, '%Y%m%d')",
        "strptime(concat('2021-02-3', id), if(id = 0, '%F', '%T'))"
      })
  void aBadRow(String call) throws Exception {
    ParseException error = (ParseException) failureOf(call, "CANNOT_PARSE_TIMESTAMP", "22007");

    assertThat(error.error().code()).isEqualTo(ErrorCode.INVALID_DATE);
    assertThat(error.error().message()).startsWith("Cannot read");
    assertThat(error).hasMessageContaining("February 2021 has no day 30");
    assertThat(((SparkThrowable) error).getMessageParameters())
        .containsEntry("code", "INVALID_DATE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          try_strptime('x', '%K')                 | INVALID_PARAMETER_VALUE.PATTERN   | 22023 | %K
          strptime('x', '%F', 'zome=UTC')         | INVALID_PARAMETER_VALUE.PATTERN   | 22023 | zone
          strptime('x')                           | WRONG_NUM_ARGS.WITHOUT_SUGGESTION | 42605 | cannot take 1 argument
          strptime(true, '%F')                    | UNEXPECTED_INPUT_TYPE             | 42K09 | not BOOLEAN
          strftime(now(), concat('%K', id))       | INVALID_PARAMETER_VALUE.PATTERN   | 22023 | %K
          infer_pattern('x', concat('zome=', id)) | INVALID_PARAMETER_VALUE.PATTERN   | 22023 | zone
          """)
  void aMistakeInACall(String call, String condition, String state, String words) throws Exception {
    assertThat(failureOf(call, condition, state))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aMistakeInAPatternKeepsItsPosition() throws Exception {
    Throwable error =
        failureOf("strptime('x', '%F %K')", "INVALID_PARAMETER_VALUE.PATTERN", "22023");

    assertThat(((PatternException) error).position()).hasValue(4);
  }

  @Test
  void aValueThatACalendarFunctionRefuses() throws Exception {
    String call = "dt_parse_duration(concat('soon', id))";

    assertThat(failureOf(call, "", "22")).isInstanceOf(DateTimeException.class);
    call = "dt_series(timestamp_seconds(id), TIMESTAMP '2000-01-01', 'seconds=1')";
    assertThat(failureOf(call, "INVALID_PARAMETER_VALUE", "22023"))
        .hasMessageContaining("1,000,000");
  }

  @Test
  void aMistakenPatternThatStillPrintsIsLoggedOnce() {
    StringWriter log = new StringWriter();
    Appender appender = WriterAppender.newBuilder().setName("test").setTarget(log).build();
    appender.start();
    Logger logger = (Logger) LogManager.getLogger("dev.stampmill.spark.internal.sql.CallPlanner");
    logger.addAppender(appender);
    logger.setAdditive(false);
    logger.setLevel(Level.WARN);
    try {
      for (int run = 0; run < 2; run++) {
        assertThat(spark.sql("SELECT strftime(DATE '2021-03-04', 'yyyy_mm_dd')").first().get(0))
            .isEqualTo("2021_00_04");
      }
    } finally {
      logger.removeAppender(appender);
    }

    assertThat(log.toString().lines()).singleElement().asString().contains("yyyy_MM_dd");
  }

  private Throwable failureOf(String call, String condition, String state) throws Exception {
    Throwable error =
        catchThrowable(() -> spark.sql("SELECT " + call + " FROM range(0, 1, 1, 1)").collect());
    // Spark 3.5 wraps whatever a task throws, its own errors too.
    if (spark.version().startsWith("3.") && error.getMessage().startsWith("Job aborted")) {
      error = error.getCause();
    }
    assertThat(error).isInstanceOf(SparkThrowable.class).hasMessageStartingWith("[" + condition);
    SparkThrowable ofSpark = (SparkThrowable) error;
    assertThat(ofSpark.getSqlState()).startsWith(state);
    if (!spark.version().startsWith("3.")) {
      // What PySpark's getMessage calls. It refuses an unknown condition or a missing parameter.
      Method message = SparkThrowableHelper.class.getMethod("getMessage", String.class, Map.class);
      Object name = SparkThrowable.class.getMethod("getCondition").invoke(error);
      assertThat((String) message.invoke(null, name, ofSpark.getMessageParameters()))
          .startsWith("[" + condition);
    }
    return error;
  }
}
