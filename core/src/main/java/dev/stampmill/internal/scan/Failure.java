package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.support.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * Why a row failed. Rows leave only numbers here, since each store of a reference costs a barrier
 * of the garbage collector. For its message, a row is read again with {@link #keepWords} on.
 */
@SuppressWarnings("EnumOrdinal")
public final class Failure {
  /** Words a fault from the numbers kept with it and the text of the field at fault. */
  @FunctionalInterface
  public interface Wording {
    String of(long first, long second, String text);
  }

  private static final int LONGEST_FINDING = 20;

  private static final ErrorCode[] CODES = ErrorCode.values();

  private boolean keepsWords;
  private int code;
  private int position;
  private int end;
  private long field;
  private @Nullable String directive;

  /** What was expected, as a string, or else a {@link Wording}. */
  private Object reason = "";

  private long first;
  private long second;

  /**
   * Records a text of the wrong shape; at its end, as {@link ErrorCode#TRUNCATED}.
   *
   * @param expected a phrase that completes "expected …", built ahead of the rows
   * @return {@link TextScanner#FAILED}
   */
  public int expected(
      ErrorCode kind, int at, int textEnd, @Nullable String ofDirective, String expected) {
    code = at >= textEnd ? ErrorCode.TRUNCATED.ordinal() : kind.ordinal();
    position = at;
    if (keepsWords) {
      end = textEnd;
      field = 0;
      directive = ofDirective;
      reason = expected;
    }
    return TextScanner.FAILED;
  }

  /**
   * Records a fault in the text between two positions.
   *
   * @param wording a lambda that captures nothing, or one built ahead of the rows
   * @return false
   */
  public boolean because(
      ErrorCode kind, int start, int stop, Wording wording, long one, long other) {
    code = kind.ordinal();
    position = start;
    if (keepsWords) {
      end = stop;
      field = 0;
      reason = wording;
      first = one;
      second = other;
    }
    return false;
  }

  /** Switches on or off the keeping of what {@link #explain} and {@link #directive} need. */
  public void keepWords(boolean keep) {
    keepsWords = keep;
  }

  void blame(Field culprit) {
    field = culprit.bit();
  }

  public void copy(Failure other) {
    code = other.code;
    position = other.position;
    keepsWords = other.keepsWords;
    if (keepsWords) {
      end = other.end;
      field = other.field;
      directive = other.directive;
      reason = other.reason;
      first = other.first;
      second = other.second;
    }
  }

  /** Moves the place of the fault from a changed copy of the row into the row. */
  public void moveTo(Origins origins) {
    position = origins.ofStart(position);
    if (keepsWords) {
      end = Math.max(position, origins.ofEnd(end));
    }
  }

  public ErrorCode code() {
    return CODES[code];
  }

  /** Returns the place of the fault, as an index into the row's bytes. */
  public int position() {
    return position;
  }

  /** Returns the directive at fault, if there is one. */
  public @Nullable String directive(@Nullable Program program) {
    if (reason instanceof String) {
      return directive;
    }
    return program == null ? null : program.directiveOf(field);
  }

  /** Returns what is wrong, given the row's bytes. */
  public String explain(byte[] data) {
    String text = Utf8.text(data, position, Math.min(end, position + 4 * Quoting.SHOWN));
    if (reason instanceof Wording wording) {
      return wording.of(first, second, Quoting.escape(text));
    }
    return "expected "
        + reason
        + " but "
        + (text.isEmpty() ? "the text ends" : "found " + finding(text));
  }

  private static String finding(String rest) {
    int length =
        rest.offsetByCodePoints(
            0, Math.min(LONGEST_FINDING, rest.codePointCount(0, rest.length())));
    return Quoting.quote(length < rest.length() ? rest.substring(0, length) + "…" : rest);
  }
}
