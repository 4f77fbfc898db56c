package dev.stampmill.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.table.api.TableEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The table format on the Kafka connector, with a real broker. */
@Timeout(240)
class LogKafkaTest {
  private final TableEnvironment tables = TestCluster.tables(RuntimeExecutionMode.STREAMING);

  private String createTopicTable(String address) throws Exception {
    String recipe = LogFixtures.statements(LogFixtures.recipe("Kafka").get(0)).get(0);
    return recipe.replace("localhost:9092", address);
  }

  @Test
  void aTopicBecomesEventsAndDeadLetters() throws Exception {
    try (KafkaBroker kafka = KafkaBroker.start()) {
      for (String topic : List.of("logs", "events", "dead")) {
        kafka.createTopic(topic, 1);
      }
      kafka.send("logs", "banner", "2021-03-04 05:06:07 boom\n\tat Main\n", " ");
      kafka.send("logs", null, Instant.now());
      tables.executeSql(createTopicTable(kafka.bootstrapServers()));
      String sink =
          "CREATE TABLE %s (%s, `offset` BIGINT) WITH ('connector' = 'kafka', 'topic' = '%1$s',"
              + " 'properties.bootstrap.servers' = '%s', 'format' = 'json')";
      tables.executeSql(
          sink.formatted("events", "ts TIMESTAMP_LTZ(3), line STRING", kafka.bootstrapServers()));
      tables.executeSql(
          sink.formatted("dead", "code STRING, topic STRING", kafka.bootstrapServers()));
      JobClient job =
          tables
              .executeSql(
                  """
                  EXECUTE STATEMENT SET BEGIN
                    INSERT INTO events SELECT ts, line, `offset` FROM topic_logs WHERE error_code IS NULL;
                    INSERT INTO dead SELECT error_code, `source`, `offset` FROM topic_logs WHERE error_code IS NOT NULL;
                  END
                  """)
              .getJobClient()
              .orElseThrow();
      try {
        kafka.send("logs", "2021-02-30 05:06:08 impossible", "2021-03-04 05:06:09 café");
        assertThat(kafka.read("events", 2))
            .containsExactly(
                "{\"ts\":\"2021-03-04 05:06:07Z\",\"line\":\"2021-03-04 05:06:07 boom\\n\\tat Main\",\"offset\":1}",
                "{\"ts\":\"2021-03-04 05:06:09Z\",\"line\":\"2021-03-04 05:06:09 café\",\"offset\":5}");
        assertThat(kafka.read("dead", 2))
            .containsExactly(
                "{\"code\":\"NO_MATCH\",\"topic\":\"logs\",\"offset\":0}",
                "{\"code\":\"INVALID_DATE\",\"topic\":\"logs\",\"offset\":4}");
        assertThat(CounterReporter.of(job.getJobID())).containsEntry("stampmill.parsed", 2L);
      } finally {
        job.cancel().get();
      }

      kafka.createTopic("json", 1);
      kafka.send("json", "{\"born\":\"1980-01-02 03:04:05\",\"@timestamp\":1614834367.5}", "{");
      tables.executeSql(
          createTopicTable(kafka.bootstrapServers())
              .replace("topic_logs", "json_logs")
              .replace("'logs'", "'json', 'scan.bounded.mode' = 'latest-offset'")
              .replace("'stampmill.pattern' = '%F %T'", "'stampmill.log_format' = 'json'"));
      assertThat(TestCluster.rows(tables, "SELECT ts, error_code IS NULL FROM json_logs"))
          .map(Object::toString)
          .containsExactly("+I[2021-03-04T05:06:07.500Z, true]", "+I[0001-01-01T00:00:00Z, false]");

      String physical = createTopicTable(kafka.bootstrapServers()).replace("topic_logs", "wrong");
      tables.executeSql(physical.replace("BIGINT METADATA VIRTUAL", "BIGINT"));
      assertThatThrownBy(() -> tables.explainSql("SELECT * FROM wrong"))
          .hasStackTraceContaining("Take source and offset from the connector");
    }
  }
}
