package dev.stampmill.flink.internal.sql;

import dev.stampmill.DateTimeParser;
import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.Evaluation;
import dev.stampmill.sql.InferenceState;
import dev.stampmill.sql.SqlType;
import dev.stampmill.sql.SqlType.Scalar;
import dev.stampmill.sql.TextPrinter;
import dev.stampmill.sql.TextReader;
import java.util.function.UnaryOperator;
import org.apache.flink.core.memory.MemorySegment;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.data.binary.BinaryStringData;
import org.jspecify.annotations.Nullable;

/** Evaluates one call on Flink's internal data structures, on one thread. */
final class FlinkEvaluation {
  private final SqlType[] types;
  private final boolean[] constant;
  private final boolean givesTimestamp;
  private final Evaluation evaluation;
  private final FlinkValues values;
  private final UnaryOperator<Object> toFlink;
  private final @Nullable TextReader reader;
  private final @Nullable TextPrinter printer;
  private final InferenceState.Workspace workspace = new InferenceState.Workspace();

  FlinkEvaluation(CallSite site, int precision) {
    SqlType resultType = site.resultType();
    types = site.types().toArray(SqlType[]::new);
    constant = site.constantPositions();
    givesTimestamp = resultType == Scalar.INSTANT || resultType == Scalar.WALL_CLOCK;
    evaluation = site.newEvaluation();
    values = new FlinkValues(precision);
    toFlink = values.converter(resultType);
    reader = evaluation.directReader();
    printer = evaluation.directPrinter();
  }

  @Nullable Object evaluate(@Nullable Object[] arguments) {
    if (reader != null && arguments[0] instanceof BinaryStringData text) {
      if (arguments.length > TextReader.REFERENCE_POSITION) {
        reader.setReference(
            arguments[TextReader.REFERENCE_POSITION] instanceof TimestampData reference
                ? epochSecond(reference)
                : TextReader.NO_REFERENCE);
      }
      return read(reader, text);
    }
    if (printer != null && arguments[0] instanceof TimestampData time) {
      int nano = Math.floorMod(time.getMillisecond(), 1000) * 1_000_000;
      return StringData.fromBytes(
          printer.print(epochSecond(time), nano + time.getNanoOfMillisecond()));
    }
    return toFlink(evaluateToJava(arguments));
  }

  @Nullable Object evaluateToJava(@Nullable Object[] arguments) {
    @Nullable Object[] converted = new Object[arguments.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = constant[i] ? null : FlinkValues.toJava(types[i], arguments[i]);
    }
    return evaluation.evaluate(converted);
  }

  /** What the groups of {@code infer_pattern} share on this thread. */
  InferenceState.Workspace workspace() {
    return workspace;
  }

  @Nullable Object toFlink(@Nullable Object result) {
    return result == null ? null : toFlink.apply(result);
  }

  // Flink holds a string as a Java object, as bytes, or as both; read what is there.
  private @Nullable Object read(TextReader reader, BinaryStringData text) {
    if (text.getBinarySection() == null) {
      if (givesTimestamp) {
        return reader.read(text.toString()) ? timestamp(reader.parser()) : null;
      }
    } else {
      MemorySegment[] segments = text.getSegments();
      if (segments.length == 1 && !segments[0].isOffHeap()) {
        return read(reader, segments[0].getArray(), text.getOffset(), text.getSizeInBytes());
      }
    }
    byte[] copy = text.toBytes();
    return read(reader, copy, 0, copy.length);
  }

  private @Nullable Object read(TextReader reader, byte[] utf8, int offset, int length) {
    if (givesTimestamp) {
      return reader.read(utf8, offset, length) ? timestamp(reader.parser()) : null;
    }
    return toFlink(reader.value(utf8, offset, length));
  }

  private TimestampData timestamp(DateTimeParser parser) {
    return values.timestamp(parser.epochSecond(), parser.nano());
  }

  private static long epochSecond(TimestampData time) {
    return Math.floorDiv(time.getMillisecond(), 1000);
  }
}
