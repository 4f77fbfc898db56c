package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.ColumnCopier;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.java.typeutils.ResultTypeQueryable;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/**
 * Reads log files once, or follows them.
 *
 * @param <T> what a row becomes
 */
public final class LogFilesSource<T>
    implements Source<T, LogSplit, EnumeratorState>, ResultTypeQueryable<T> {
  private static final long serialVersionUID = 1L;

  private final SourceSettings settings;
  private final ColumnCopier<T> converter;
  private final TypeInformation<T> type;

  public LogFilesSource(
      SourceSettings settings, ColumnCopier<T> converter, TypeInformation<T> type) {
    this.settings = settings;
    this.converter = converter;
    this.type = type;
  }

  @Override
  public Boundedness getBoundedness() {
    return settings.follows() ? Boundedness.CONTINUOUS_UNBOUNDED : Boundedness.BOUNDED;
  }

  @Override
  public SourceReader<T, LogSplit> createReader(SourceReaderContext context) {
    return new LogSplitReader<>(settings, converter);
  }

  @Override
  public SplitEnumerator<LogSplit, EnumeratorState> createEnumerator(
      SplitEnumeratorContext<LogSplit> context) {
    return restoreEnumerator(context, EnumeratorState.START);
  }

  @Override
  public SplitEnumerator<LogSplit, EnumeratorState> restoreEnumerator(
      SplitEnumeratorContext<LogSplit> context, EnumeratorState state) {
    return new LogEnumerator(settings, context, state);
  }

  @Override
  public SimpleVersionedSerializer<LogSplit> getSplitSerializer() {
    return new SplitSerializer(settings.inputs());
  }

  @Override
  public SimpleVersionedSerializer<EnumeratorState> getEnumeratorCheckpointSerializer() {
    return new EnumeratorState.Serializer();
  }

  @Override
  public TypeInformation<T> getProducedType() {
    return type;
  }
}
