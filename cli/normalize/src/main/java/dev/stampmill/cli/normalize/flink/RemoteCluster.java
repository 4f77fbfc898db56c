package dev.stampmill.cli.normalize.flink;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.luben.zstd.Zstd;
import dev.stampmill.DateTimePattern;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.normalize.output.JsonRows;
import dev.stampmill.flink.LogSource;
import dev.stampmill.support.Quoting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.parquet.column.values.bitpacking.Packer;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.schema.MessageType;
import org.locationtech.jts.geom.Geometry;

/** A session cluster that is already running. The job brings the jars that Flink lacks. */
record RemoteCluster(String host, int port, boolean usesKafka, boolean writesParquet)
    implements Cluster {
  private static final Pattern ADDRESS = Pattern.compile("(?:http://)?([^/]+):(\\d{1,5})/?");

  static RemoteCluster at(String address, boolean usesKafka, boolean writesParquet) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw CommandFailure.usage(
          "--cluster takes the REST address as HOST:PORT, not " + Quoting.quote(address));
    }
    return new RemoteCluster(
        parts.group(1), Integer.parseInt(parts.group(2)), usesKafka, writesParquet);
  }

  @Override
  public void configure(Configuration settings) {
    settings
        .set(DeploymentOptions.TARGET, "remote")
        .set(RestOptions.ADDRESS, host)
        .set(RestOptions.PORT, port)
        .set(RestOptions.RETRY_MAX_ATTEMPTS, 5)
        .set(RestOptions.RETRY_DELAY, Duration.ofSeconds(1))
        .set(PipelineOptions.JARS, jars());
  }

  private List<String> jars() {
    List<Class<?>> needed =
        new ArrayList<>(
            List.of(JsonRows.class, LogSource.class, DateTimePattern.class, Zstd.class));
    if (writesParquet) {
      needed.addAll(
          List.of(
              ParquetWriter.class,
              MessageType.class,
              OutputFile.class,
              Packer.class,
              Geometry.class,
              FileMetaData.class,
              shaded.parquet.com.fasterxml.jackson.core.JsonFactory.class));
    }
    if (usesKafka) {
      needed.addAll(
          List.of(
              KafkaSource.class,
              KafkaConsumer.class,
              ObjectMapper.class,
              JsonFactory.class,
              JsonProperty.class));
    }
    return needed.stream()
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
        .distinct()
        .toList();
  }

  /** Only the user knows how many of the cluster's slots are free for this job. */
  @Override
  public int parallelismFor(int useful) {
    return 1;
  }

  @Override
  public JobClient submit(StreamGraph job, Configuration settings) {
    try {
      return new StreamExecutionEnvironment(settings).executeAsync(job);
    } catch (Exception failure) {
      throw CommandFailure.of(
          "Cannot submit the job to " + host + ":" + port + ": " + FlinkJob.describe(failure),
          failure);
    }
  }

  @Override
  public void close() {
    // The job client holds no connection between calls.
  }
}
