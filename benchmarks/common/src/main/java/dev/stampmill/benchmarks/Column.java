package dev.stampmill.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A workload's rows in Arrow's layout, with the right answers. */
@SuppressWarnings("ArrayRecordComponent")
public record Column(byte[] data, int[] offsets, long[] epochMicros) {
  /** Reads the column from a folder, after writing it there if it is missing. */
  public static Column load(Workload workload, int rows, Path folder) throws IOException {
    Path file = folder.resolve(workload.fileName(rows) + ".column");
    if (!Files.exists(file)) {
      generate(workload, rows).write(file);
    }
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer buffer = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      long[] micros = new long[rows];
      int[] offsets = new int[rows + 1];
      buffer.asLongBuffer().get(micros);
      buffer.position(rows * Long.BYTES).asIntBuffer().get(offsets);
      byte[] data = new byte[offsets[rows]];
      buffer.get(buffer.limit() - data.length, data);
      return new Column(data, offsets, micros);
    }
  }

  private static Column generate(Workload workload, int rows) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    int[] offsets = new int[rows + 1];
    long[] micros = new long[rows];
    for (int number = 0; number < rows; number++) {
      Workload.Row row = workload.row(number);
      data.writeBytes(row.text().getBytes(UTF_8));
      offsets[number + 1] = data.size();
      micros[number] = row.epochMicros();
    }
    return new Column(data.toByteArray(), offsets, micros);
  }

  private void write(Path file) throws IOException {
    ByteBuffer buffer =
        ByteBuffer.allocate(rows() * Long.BYTES + offsets.length * Integer.BYTES + data.length);
    buffer.asLongBuffer().put(epochMicros);
    buffer.position(rows() * Long.BYTES).asIntBuffer().put(offsets);
    buffer.put(buffer.limit() - data.length, data);
    Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), null, null);
    Files.move(Files.write(partial, buffer.array()), file, StandardCopyOption.ATOMIC_MOVE);
  }

  public int rows() {
    return epochMicros.length;
  }

  public int length(int row) {
    return offsets[row + 1] - offsets[row];
  }

  public String text(int row) {
    return new String(data, offsets[row], length(row), UTF_8);
  }

  public String[] texts() {
    String[] texts = new String[rows()];
    for (int row = 0; row < texts.length; row++) {
      texts[row] = text(row);
    }
    return texts;
  }
}
