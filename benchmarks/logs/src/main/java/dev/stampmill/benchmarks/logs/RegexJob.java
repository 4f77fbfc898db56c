package dev.stampmill.benchmarks.logs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.BulkWriter;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.reader.TextLineInputFormat;
import org.apache.flink.core.fs.FSDataOutputStream;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;

/**
 * The rival: Flink's line source, a regular expression and {@code DateTimeFormatter}. It gets the
 * command's object reuse and buffered sink. Its source cannot split a file, so it runs one task.
 */
public final class RegexJob {
  /** The instant or the error's message, the line and its offset. */
  private static final TypeInformation<Tuple3<String, String, Long>> ROW =
      Types.TUPLE(Types.STRING, Types.STRING, Types.LONG);

  private static final OutputTag<Tuple3<String, String, Long>> BAD = new OutputTag<>("bad", ROW);

  private RegexJob() {}

  /** Takes the log and the output folder. */
  public static void main(String[] arguments) throws Exception {
    String log = arguments[0];
    StreamExecutionEnvironment job =
        StreamExecutionEnvironment.createLocalEnvironment(
            1,
            Configuration.fromMap(
                Map.of(
                    "pipeline.object-reuse", "true",
                    "rest.bind-address", "127.0.0.1",
                    "jobmanager.bind-host", "127.0.0.1",
                    "taskmanager.bind-host", "127.0.0.1")));
    FileSource<String> lines =
        FileSource.forRecordStreamFormat(new TextLineInputFormat(), new Path(log)).build();
    SingleOutputStreamOperator<Tuple3<String, String, Long>> events =
        job.fromSource(lines, WatermarkStrategy.noWatermarks(), "log").process(new Parse(), ROW);
    events.sinkTo(sink(new Path(arguments[1], "events"), new Json("ts", log)));
    events
        .getSideOutput(BAD)
        .sinkTo(sink(new Path(arguments[1], "dead-letters"), new Json("error_message", log)));
    job.execute();
    System.exit(0);
  }

  private static FileSink<Tuple3<String, String, Long>> sink(Path folder, Json format) {
    return FileSink.forBulkFormat(folder, format)
        .withBucketAssigner(new BasePathBucketAssigner<>())
        .build();
  }

  private static final class Parse extends ProcessFunction<String, Tuple3<String, String, Long>> {
    private static final long serialVersionUID = 1L;
    private static final Pattern STAMP = Pattern.compile("\\[([^\\]]{26})]");
    private static final DateTimeFormatter FORMAT =
        DateTimeFormatter.ofPattern("dd/MMM/uuuu:HH:mm:ss xx", Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    private long offset;

    @Override
    public void processElement(
        String line, Context context, Collector<Tuple3<String, String, Long>> events) {
      Matcher stamp = STAMP.matcher(line);
      try {
        if (stamp.find()) {
          events.collect(
              Tuple3.of(FORMAT.parse(stamp.group(1), Instant::from).toString(), line, offset));
        } else {
          context.output(BAD, Tuple3.of("no timestamp", line, offset));
        }
      } catch (DateTimeParseException bad) {
        context.output(BAD, Tuple3.of(bad.toString(), line, offset));
      }
      offset += line.length() + 1;
    }
  }

  private record Json(String firstField, String source)
      implements BulkWriter.Factory<Tuple3<String, String, Long>> {
    @Override
    public BulkWriter<Tuple3<String, String, Long>> create(FSDataOutputStream out)
        throws IOException {
      JsonGenerator json =
          new JsonFactory()
              .setRootValueSeparator("\n")
              .createGenerator(new BufferedOutputStream(out, 256 * 1024));
      return new BulkWriter<>() {
        @Override
        public void addElement(Tuple3<String, String, Long> row) throws IOException {
          json.writeStartObject();
          json.writeStringField(firstField, row.f0);
          json.writeStringField("line", row.f1);
          json.writeStringField("source", source);
          json.writeNumberField("offset", row.f2);
          json.writeEndObject();
        }

        @Override
        public void flush() throws IOException {
          json.flush();
        }

        @Override
        public void finish() throws IOException {
          json.flush();
        }
      };
    }
  }
}
