package dev.stampmill.spark.internal.batch;

import dev.stampmill.DateTimeParser;
import dev.stampmill.ErrorCode;
import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.SparkCall;
import dev.stampmill.spark.internal.sql.SparkEvaluation;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import dev.stampmill.spark.internal.sql.TextBytes;
import dev.stampmill.sql.TextReader;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Reads one call's rows in a task's batches. Where the query asked for most rows of the last batch,
 * the next is parsed as a column. Otherwise a row is parsed when it is asked for, and an entry of a
 * dictionary the first time that it is. The answers are the same either way.
 */
@SuppressWarnings("EnumOrdinal") // The parser's column call gives error codes so.
final class BatchReader {
  // A row's status is one of these, or its error code's ordinal plus 1.
  static final byte UNREAD = -2;
  private static final byte NULL_TEXT = -1;
  static final byte VALID = 0;
  static final byte FIRST_ERROR = 1;

  private static final UTF8String[] ERROR_CODES =
      Arrays.stream(ErrorCode.values())
          .map(code -> UTF8String.fromString(code.name()))
          .toArray(UTF8String[]::new);

  /** A call, and where its arguments are. The reference is a column, a constant or neither. */
  record Plan(
      SparkCall call,
      ScanColumn text,
      @Nullable ScanColumn reference,
      @Nullable Long fixedReference)
      implements Serializable {

    static Plan of(StampmillExpression call, List<ExprId> columns) {
      List<Expression> arguments = ScalaLists.toJava(call.children());
      ScanColumn text = ScanColumn.of(arguments.get(0), columns);
      if (arguments.size() <= TextReader.REFERENCE_POSITION) {
        return new Plan(call.call(), text, null, null);
      }
      Expression reference = arguments.get(TextReader.REFERENCE_POSITION);
      return reference instanceof Literal fixed
          ? new Plan(call.call(), text, null, (Long) fixed.value())
          : new Plan(call.call(), text, ScanColumn.of(reference, columns), null);
    }
  }

  private final Plan plan;
  private final SparkEvaluation evaluation;
  private final DateTimeParser parser;
  private final TextBytes bytes = new TextBytes();
  private final TextVector text = new TextVector();
  private final DictionaryOutcomes dictionary = new DictionaryOutcomes();
  private ScanColumn.@Nullable Values references;
  private boolean usesDictionary;

  private int rows;
  private byte[] statuses = {};
  private long[] micros = {};
  private long[] validity = {};
  private long[] seconds = {};

  private int askedRows;
  private int lastParsed;
  private @Nullable String lastPattern;
  private UTF8String lastPatternText = UTF8String.EMPTY_UTF8;

  BatchReader(Plan plan) {
    this.plan = plan;
    evaluation = plan.call().newEvaluation();
    parser = evaluation.parser();
    if (plan.fixedReference() != null) {
      evaluation.setReference(false, plan.fixedReference());
    }
  }

  /** Goes on to the next batch. */
  void open(ColumnarBatch batch) {
    boolean mostWereAsked = askedRows > rows / 2;
    rows = batch.numRows();
    askedRows = 0;
    lastParsed = -1;
    if (statuses.length < rows) {
      statuses = new byte[rows];
      micros = new long[rows];
      validity = new long[rows / Long.SIZE + 1];
    }
    text.open(plan.text().in(batch));
    references = plan.reference() == null ? null : plan.reference().in(batch);
    usesDictionary = references == null && dictionary.open(text.values(), rows);
    if (mostWereAsked && !usesDictionary) {
      parseColumn();
    } else {
      Arrays.fill(statuses, 0, rows, UNREAD);
    }
  }

  int rows() {
    return rows;
  }

  /** Notes how many rows of this batch one of the call's columns was asked for. */
  void noteAsked(int count) {
    askedRows = Math.max(askedRows, count);
  }

  /** The value of a row whose {@link #status} was {@link #VALID}. */
  long micros(int row) {
    return micros[row];
  }

  UTF8String matchedPattern(int row) {
    if (lastPattern == null || evaluation.hasAlternatives()) {
      String pattern = parserAt(row).matchedPattern();
      if (!pattern.equals(lastPattern)) {
        lastPattern = pattern;
        lastPatternText = UTF8String.fromString(pattern);
      }
    }
    return lastPatternText;
  }

  UTF8String errorCode(int row) {
    return ERROR_CODES[status(row) - FIRST_ERROR];
  }

  int errorPosition(int row) {
    return parserAt(row).errorPosition();
  }

  UTF8String errorMessage(int row) {
    return UTF8String.fromString(parserAt(row).error().message());
  }

  byte status(int row) {
    byte status = statuses[row];
    if (status == UNREAD) {
      status = read(row);
      statuses[row] = status;
    }
    return status;
  }

  private byte read(int row) {
    if (text.values().isNullAt(row)) {
      return NULL_TEXT;
    }
    if (!usesDictionary) {
      return parse(row);
    }
    int entry = dictionary.entry(row);
    if (dictionary.status(entry) == UNREAD && !dictionary.recall(entry, row)) {
      byte status = parse(row);
      dictionary.put(entry, row, status, micros[row]);
    }
    micros[row] = dictionary.micros(entry);
    return dictionary.status(entry);
  }

  private DateTimeParser parserAt(int row) {
    if (row != lastParsed) {
      byte unused = parse(row);
    }
    return parser;
  }

  private byte parse(int row) {
    if (references != null) {
      boolean isNull = references.isNullAt(row);
      evaluation.setReference(isNull, isNull ? 0 : references.vector.getLong(row));
    }
    UTF8String value = text.get(row);
    Object base = value.getBaseObject();
    long address = value.getBaseOffset();
    int length = value.numBytes();
    lastParsed = row;
    if (!parser.parse(
        bytes.array(base, address, length), TextBytes.offset(base, address), length)) {
      return (byte) (parser.errorCode().ordinal() + FIRST_ERROR);
    }
    micros[row] = parser.epochMicros();
    return VALID;
  }

  private void parseColumn() {
    text.load(rows);
    long[] referenceSeconds = references == null ? null : referenceSeconds(references);
    int unused =
        parser.parseColumn(
            text.data,
            text.offsets,
            text.loaded,
            referenceSeconds,
            rows,
            micros,
            validity,
            statuses);
    for (int word = 0; word * Long.SIZE < rows; word++) {
      for (long rest = ~text.loaded[word]; rest != 0; rest &= rest - 1) {
        statuses[word * Long.SIZE + Long.numberOfTrailingZeros(rest)] = UNREAD;
      }
    }
  }

  private long[] referenceSeconds(ScanColumn.Values column) {
    if (seconds.length < rows) {
      seconds = new long[rows];
    }
    for (int row = 0; row < rows; row++) {
      seconds[row] =
          column.isNullAt(row)
              ? TextReader.NO_REFERENCE
              : SparkEvaluation.epochSecond(column.vector.getLong(row));
    }
    return seconds;
  }
}
