package dev.stampmill.logs.internal.codec;

import io.airlift.compress.Decompressor;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;

/**
 * Hadoop's format for Snappy and LZ4. Each block gives its unpacked length, and then chunks that
 * each give their packed length. With no signature, a file is known by a first chunk that unpacks.
 */
enum HadoopBlocks implements Codec {
  SNAPPY,
  LZ4;

  private static final int LARGEST_BLOCK = 1 << 24;

  /** Hadoop's default is 256 KiB. Text in UTF-16 starts like a block that is larger than this. */
  private static final int LARGEST_UNNAMED_BLOCK = 1 << 19;

  private static final int HEADER_BYTES = 8;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    if (!head.startsWith(0, -1, -1, -1)) {
      return false;
    }
    if (fileName.endsWith("." + label())) {
      return true;
    }
    ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(head.first(HEADER_BYTES), HEADER_BYTES));
    int block = header.getInt();
    int chunk = header.getInt();
    if (block > LARGEST_UNNAMED_BLOCK || chunk <= 0 || chunk > 2 * block + 32) {
      return false;
    }
    byte[] start = head.first(HEADER_BYTES + chunk);
    try {
      return start.length == HEADER_BYTES + chunk
          && decompressor().decompress(start, HEADER_BYTES, chunk, new byte[block], 0, block) > 0;
    } catch (MalformedInputException | IllegalArgumentException e) {
      return false;
    }
  }

  private Decompressor decompressor() {
    return this == SNAPPY ? new SnappyDecompressor() : new Lz4Decompressor();
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) {
    return new Chunks(packed, decompressor());
  }

  private static final class Chunks extends InputStream {
    private final Head ahead;
    private final DataInputStream packed;
    private final Decompressor decompressor;
    private byte[] block = {};
    private int filled;
    private int position;

    Chunks(BufferedInputStream packed, Decompressor decompressor) {
      this.ahead = new Head(packed);
      this.packed = new DataInputStream(packed);
      this.decompressor = decompressor;
    }

    @Override
    public int read() throws IOException {
      return fill() ? block[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, filled - position);
      System.arraycopy(block, position, bytes, offset, count);
      position += count;
      return count;
    }

    private boolean fill() throws IOException {
      while (position == filled) {
        if (filled < block.length) {
          byte[] chunk = new byte[readLength()];
          packed.readFully(chunk);
          filled +=
              decompressor.decompress(chunk, 0, chunk.length, block, filled, block.length - filled);
        } else if (ahead.startsWith(-1)) {
          block = new byte[readLength()];
          filled = 0;
          position = 0;
        } else {
          return false;
        }
      }
      return true;
    }

    private int readLength() throws IOException {
      int length = packed.readInt();
      if (length < 0 || length > LARGEST_BLOCK) {
        throw new IOException("a block is larger than 16 MiB");
      }
      return length;
    }
  }
}
