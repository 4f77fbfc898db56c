package dev.stampmill;

import dev.stampmill.internal.program.EpochCount;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link PatternInference} found.
 *
 * @param pattern the pattern, which may be alternatives with {@code ||} between them; null if the
 *     rows hold no timestamp, or if there is an ambiguity
 * @param matchedRows how many rows the pattern reads; under an ambiguity, how many hold a timestamp
 * @param totalRows how many rows are not blank
 * @param ambiguity null, or the readings that the rows cannot tell apart and what settles them
 * @param misfits up to five rows that are not among the matched ones
 */
public record InferredPattern(
    @Nullable String pattern,
    long matchedRows,
    long totalRows,
    @Nullable String ambiguity,
    List<String> misfits)
    implements Serializable {
  /** Copies the misfits. */
  public InferredPattern {
    misfits = List.copyOf(misfits);
  }

  /**
   * Where no pattern was found, returns the counts from an epoch, such as {@code {filetime}}, that
   * put all the {@link #misfits} between 2002 and 2050. Any number may be an id, so inference never
   * chooses one of them.
   */
  public List<String> plausibleCounts() {
    if (pattern != null || ambiguity != null || misfits.isEmpty()) {
      return List.of();
    }
    // From 2002, since {cocoa} puts every small number in 2001.
    Options plausible =
        Options.parse("min_time=2002-01-01T00:00:00Z; max_time=2050-01-01T00:00:00Z");
    return Stream.of(EpochCount.values())
        .map(count -> DateTimePattern.compile("{" + count.mnemonic() + "}", plausible))
        .filter(count -> misfits.stream().allMatch(row -> count.tryParse(row).isValid()))
        .map(DateTimePattern::pattern)
        .toList();
  }
}
