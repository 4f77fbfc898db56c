package dev.stampmill.logs;

import dev.stampmill.Options;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule of {@code max_error_rate}. Readers never apply it, since one split is not the job. */
public record ErrorRate(@Nullable Double limit) implements Serializable {
  /** Before the end, fewer rows than this say too little. */
  public static final int FIRST_JUDGED_ROW = 1000;

  public static ErrorRate of(Options options) {
    return new ErrorRate(options.get("max_error_rate").map(Double::valueOf).orElse(null));
  }

  public boolean isSet() {
    return limit != null;
  }

  /** Throws {@link ErrorRateException} if the share of dead letters has reached the limit. */
  public void check(long rows, long deadLetters, boolean atEnd) {
    if (limit == null || deadLetters == 0 || (rows < FIRST_JUDGED_ROW && !atEnd)) {
      return;
    }
    double share = (double) deadLetters / rows;
    if (share >= limit) {
      throw new ErrorRateException(
          String.format(
              Locale.ROOT,
              "%d of %d rows (%.1f%%) are dead letters, and max_error_rate is %s",
              deadLetters,
              rows,
              100 * share,
              BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()));
    }
  }
}
