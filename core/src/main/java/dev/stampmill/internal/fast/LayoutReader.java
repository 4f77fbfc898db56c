package dev.stampmill.internal.fast;

import dev.stampmill.internal.resolve.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of one layout for one parser. The kernel, which parsers share, converts the text; the
 * adjustment adds what the parser's options say.
 */
public final class LayoutReader {
  private final Kernel kernel;
  private final @Nullable Adjustment adjustment;
  private final int alternative;

  private LayoutReader(Kernel kernel, @Nullable Adjustment adjustment, int alternative) {
    this.kernel = kernel;
    this.adjustment = adjustment;
    this.alternative = alternative;
  }

  /** Returns a slow reader that costs no class, for a layout that may yet be refused. */
  static LayoutReader of(Layout layout, @Nullable Adjustment adjustment, int alternative) {
    return new LayoutReader(new WordKernel(layout), adjustment, alternative);
  }

  /** Returns an equal reader whose code is compiled for its layout alone. */
  public LayoutReader specialized() {
    return new LayoutReader(Kernel.of(kernel.layout), adjustment, alternative);
  }

  public Layout layout() {
    return kernel.layout;
  }

  /** Returns the index of the alternative that reads rows of this layout. */
  public int alternative() {
    return alternative;
  }

  Kernel kernel() {
    return kernel;
  }

  /** Reads as many bytes as the layout has into the outcome, or returns false. */
  public boolean parse(byte[] data, int at, Outcome outcome) {
    return kernel.parse(data, at, outcome) && (adjustment == null || adjustment.apply(outcome));
  }

  /** Reads the chosen rows of 64, which have the layout's length, and returns those it fitted. */
  long parseChosen(Batch batch, int first, long chosen) {
    return adjust(
        batch, first, kernel.parseChosen(batch.data, batch.offsets, first, chosen, batch.micros));
  }

  /** Adjusts those of 64 rows that the kernel has read, and returns those that are no miss. */
  long adjust(Batch batch, int first, long rows) {
    return adjustment == null ? rows : adjustment.apply(batch, first, rows);
  }
}
