package dev.stampmill.cli.normalize.output;

import com.github.luben.zstd.Zstd;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogColumn;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** Writes one Parquet file with Parquet's own writer, set up so that it needs no Hadoop. */
public final class ParquetRows {
  /** Each open file holds a row group in memory. */
  private static final long ROW_GROUP_BYTES = 16L << 20;

  private final ParquetWriter<LogRow> writer;

  /** Starts a file on a stream, which it never closes. */
  public ParquetRows(RowKind kind, OutputStream out) throws IOException {
    writer =
        new Builder(kind, new StreamFile(out))
            .withConf(new PlainParquetConfiguration())
            .withCodecFactory(new ZstdCodec())
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES)
            // Its default of 100 rows between looks at the size would be 100 MiB of long lines.
            .withMinRowCountForPageSizeCheck(8)
            .withMaxRowCountForPageSizeCheck(64)
            .withDictionaryEncoding(false)
            .withDictionaryEncoding(LogColumn.SOURCE.columnName(), true)
            .withStatisticsEnabled(LogColumn.LINE.columnName(), false)
            .build();
  }

  public void write(LogRow row) throws IOException {
    writer.write(row);
  }

  /** Writes the rest of the rows and the footer. */
  public void finish() throws IOException {
    writer.close();
  }

  private static final class Builder extends ParquetWriter.Builder<LogRow, Builder> {
    private final RowKind kind;

    Builder(RowKind kind, OutputFile file) {
      super(file);
      this.kind = kind;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<LogRow> getWriteSupport(ParquetConfiguration unused) {
      return new ParquetColumns(kind);
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract, too.
    protected WriteSupport<LogRow> getWriteSupport(Configuration unused) {
      return new ParquetColumns(kind);
    }
  }

  /** Parquet's own codecs are Hadoop's. */
  private static final class ZstdCodec
      implements CompressionCodecFactory, CompressionCodecFactory.BytesInputCompressor {
    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName name) {
      return this;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
      throw new UnsupportedOperationException("This codec only writes");
    }

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      return BytesInput.from(Zstd.compress(page.toInputStream().readAllBytes()));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.ZSTD;
    }

    @Override
    public void release() {}
  }

  private record StreamFile(OutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return new DelegatingPositionOutputStream(new BufferedOutputStream(out)) {
        private long position;

        @Override
        public long getPos() {
          return position;
        }

        @Override
        public void write(int value) throws IOException {
          super.write(value);
          position++;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
          write(bytes, 0, bytes.length);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
          super.write(bytes, start, length);
          position += length;
        }

        @Override
        public void close() throws IOException {
          flush();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
