package dev.stampmill;

import java.io.Serializable;
import java.util.List;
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
}
