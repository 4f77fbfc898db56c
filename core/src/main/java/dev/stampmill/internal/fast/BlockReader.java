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

  /**
   * Reads the layout's bytes at the offsets of the chosen rows of 64, wherever those rows end, and
   * returns a bit for each that it fitted.
   */
  public long parseChosen(LayoutReader reader, Batch batch, int first, long chosen) {
    VectorPath vectors = reader.kernel().vectors;
    return vectors == null
        ? reader.parseChosen(batch, first, chosen)
        : reader.adjust(batch, first, vectors.parseChosen(batch, first, chosen, workspace));
  }
}
