package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.FileRange;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.follow.Stretch;
import dev.stampmill.logs.follow.StretchReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.flink.api.connector.source.SourceSplit;
import org.jspecify.annotations.Nullable;

/** Rows for a reader to read. Splits with the same id share one watermark. */
public sealed interface LogSplit extends SourceSplit {
  /** Returns the number that picks the reader. */
  long number();

  Rows open(LogInputs inputs, LogConfig config) throws IOException;

  /** Joins this split and a later one with the same id, if it goes on where this one ends. */
  default Optional<LogSplit> followedBy(LogSplit next) {
    return Optional.empty();
  }

  /** A split that is being read. */
  interface Rows extends Closeable {
    @Nullable LogRow next() throws IOException;

    /** Returns what is left after the row last returned. */
    Optional<LogSplit> rest();
  }

  /** A part of a file that is read once. */
  record OfRange(long number, FileRange range) implements LogSplit {
    @Override
    public String splitId() {
      return range.id();
    }

    @Override
    public Rows open(LogInputs inputs, LogConfig config) throws IOException {
      LogReader reader = range.open(config, inputs.store());
      return new Rows() {
        private boolean started;

        @Override
        public @Nullable LogRow next() throws IOException {
          started = true;
          return reader.next();
        }

        @Override
        public Optional<LogSplit> rest() {
          return Optional.of(new OfRange(number, started ? range.after(reader.offset()) : range));
        }

        @Override
        public void close() throws IOException {
          reader.close();
        }
      };
    }
  }

  /** New rows of a followed log. All stretches of a log have one id, and go to one reader. */
  record OfStretch(Stretch stretch) implements LogSplit {
    @Override
    public String splitId() {
      return "log-" + number();
    }

    @Override
    public long number() {
      return stretch.logId();
    }

    @Override
    public Optional<LogSplit> followedBy(LogSplit next) {
      return next instanceof OfStretch later
          ? stretch.followedBy(later.stretch).map(OfStretch::new)
          : Optional.empty();
    }

    @Override
    public Rows open(LogInputs inputs, LogConfig config) throws IOException {
      StretchReader reader = stretch.open(inputs.followed(config));
      return new Rows() {
        @Override
        public @Nullable LogRow next() throws IOException {
          return reader.next();
        }

        @Override
        public Optional<LogSplit> rest() {
          return reader.rest().map(OfStretch::new);
        }

        @Override
        public void close() throws IOException {
          reader.close();
        }
      };
    }
  }
}
