package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.spark.TestSpark;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** What Spark's own functions do with some ordinary text, beside what ours do. */
class SparkBuiltInsTest {
  private final SparkSession spark = TestSpark.session();

  @Test
  void britishSummerTimeIsNotBougainville() {
    String arguments = "'2021-07-04 05:06:07 BST', 'yyyy-MM-dd HH:mm:ss z'";

    assertThat(value("try_to_timestamp(" + arguments + ")")).isEqualTo("2021-07-03T18:06:07Z");
    assertThat(value("strptime(" + arguments + ")")).isEqualTo("2021-07-04T04:06:07Z");
  }

  @Test
  void unpaddedNumbersAreRead() {
    String arguments = "('2021-3-4 5:06:07', 'yyyy-MM-dd HH:mm:ss')";

    if (spark.version().startsWith("3.")) {
      assertThatThrownBy(() -> value("try_to_timestamp" + arguments))
          .hasMessageContaining("PARSE_DATETIME_BY_NEW_PARSER");
    } else {
      assertThat(value("try_to_timestamp" + arguments)).isEqualTo("null");
    }
    assertThat(value("try_strptime" + arguments)).isEqualTo("2021-03-04T05:06:07Z");
  }

  @Test
  void weekdayNamesAreRead() {
    String arguments = "('Thu, 04 Mar 2021 05:06:07 +0000', 'EEE, dd MMM yyyy HH:mm:ss Z')";

    assertThatThrownBy(() -> value("to_timestamp" + arguments))
        .hasMessageContaining("DATETIME_PATTERN_RECOGNITION");
    assertThat(value("strptime" + arguments)).isEqualTo("2021-03-04T05:06:07Z");
  }

  @Test
  void year99IsInThePast() {
    String arguments = "('04/03/99', 'dd/MM/yy')";

    assertThat(value("to_timestamp" + arguments)).isEqualTo("2099-03-04T00:00:00Z");
    assertThat(value("strptime" + arguments)).isEqualTo("1999-03-04T00:00:00Z");
  }

  private String value(String call) {
    return String.valueOf(spark.sql("SELECT " + call).collectAsList().get(0).get(0));
  }
}
