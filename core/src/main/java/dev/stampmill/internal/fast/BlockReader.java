package dev.stampmill.internal.fast;

/** Reads rows of a column with one layout, 64 at a time. It belongs to one thread. */
public final class BlockReader {
  private final Workspace workspace = new Workspace();

  /**
   * Reads up to 64 rows from a multiple of 64, and returns a bit for each that the layout fitted.
   *
   * @param wanted a bit for each row to read; the values of the others may be overwritten
   */
  public long parse(LayoutReader reader, Batch batch, int first, int count, long wanted) {
    Kernel kernel = reader.kernel();
    VectorPath vectors = kernel.vectors;
    long rows =
        vectors != null && count == VectorKernel.ROWS
            ? vectors.parse(batch, first, wanted, workspace)
            : kernel.parseBlock(batch.data, batch.offsets, first, count, wanted, batch.micros);
    return reader.adjust(batch, first, rows);
  }
}
