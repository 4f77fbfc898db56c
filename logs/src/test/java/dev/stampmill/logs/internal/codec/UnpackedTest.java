package dev.stampmill.logs.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import io.airlift.compress.lz4.Lz4HadoopStreams;
import io.airlift.compress.snappy.SnappyFramedOutputStream;
import io.airlift.compress.snappy.SnappyHadoopStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class UnpackedTest {
  private static final String LOG = log(3000);

  enum Packer {
    GZIP,
    BZIP2,
    XZ,
    ZSTD,
    LZ4,
    SNAPPY,
    HADOOP_SNAPPY,
    HADOOP_LZ4;

    byte[] pack(String text) throws IOException {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = open(packed)) {
        out.write(text.getBytes(UTF_8));
      }
      return packed.toByteArray();
    }

    private OutputStream open(OutputStream out) throws IOException {
      return switch (this) {
        case GZIP -> new GZIPOutputStream(out);
        case BZIP2 -> new BZip2CompressorOutputStream(out, 1);
        case XZ -> new XZOutputStream(out, new LZMA2Options(0));
        case ZSTD -> new ZstdOutputStream(out).setChecksum(true);
        case LZ4 -> new LZ4FrameOutputStream(out, LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB);
        case SNAPPY -> new SnappyFramedOutputStream(out);
        case HADOOP_SNAPPY -> new SnappyHadoopStreams(1 << 16).createOutputStream(out);
        case HADOOP_LZ4 -> new Lz4HadoopStreams(1 << 16).createOutputStream(out);
      };
    }
  }

  record Read(String name, String text, String failure) {}

  @ParameterizedTest
  @EnumSource
  void joinedFilesAreReadWholeWhateverTheirName(Packer packer) throws IOException {
    assertThat(read(join(packer.pack(LOG), packer.pack("last\n"))))
        .containsExactly(new Read(null, LOG + "last\n", null));
  }

  @ParameterizedTest
  @EnumSource
  void aCutGivesWhatCameBeforeAndAFailure(Packer packer) throws IOException {
    byte[] packed = packer.pack(LOG);
    Read read = read(Arrays.copyOf(packed, packed.length * 9 / 10)).get(0);
    assertThat(read.failure()).endsWith("data is cut off");
    assertThat(LOG).startsWith(read.text());
    assertThat(read.text().length()).isGreaterThan(LOG.length() / 3);
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedSecondPartIsAFailureAfterAllOfTheFirst(Packer packer) throws IOException {
    byte[] second = packer.pack("last\n");
    second[0] = 0x55;
    second[1] ^= 0x55;
    Read read = read(join(packer.pack(LOG), second)).get(0);
    assertThat(read.text()).isEqualTo(LOG);
    assertThat(read.failure()).isNotNull();
  }

  @ParameterizedTest
  @EnumSource
  void damageAnywhereFailsOnlyWithAnExplanation(Packer packer) throws IOException {
    byte[] sound = packer.pack(log(20));
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] packed = sound.clone();
      packed[random.nextInt(packed.length)] = (byte) random.nextInt();
      assertThat(read(packed).get(0).failure())
          .matches(text -> text == null || text.matches("the \\w+ data .+"));
    }
  }

  @Test
  void zerosAfterGzipArePadding() throws IOException {
    assertThat(read(join(Packer.GZIP.pack(LOG), new byte[700])))
        .containsExactly(new Read(null, LOG, null));
  }

  @Test
  void aWindowOverTheCapIsRefused() throws IOException {
    byte[] header = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD, 0, (byte) (20 << 3), 1, 0, 0};
    assertThat(read(header).get(0).failure()).contains("needs more memory");
  }

  @Test
  void textThatStartsWithZerosIsPlain() throws IOException {
    for (byte[] text :
        List.of(LOG.getBytes(UTF_16BE), join(new byte[100], LOG.getBytes(UTF_8)), new byte[0])) {
      assertThat(Unpacked.open("a.log", new ByteArrayInputStream(text)).codec()).isNull();
    }
  }

  @Test
  void eachFileOfAZipIsALogThoughCompressedAgain() throws IOException {
    assertThat(read(zip()))
        .containsExactly(new Read("logs/é.log", LOG, null), new Read("logs/b.log.gz", "b\n", null));
  }

  @Test
  void aDamagedFileOfAZipDoesNotCostTheNext() throws IOException {
    byte[] zip = zip();
    zip[zip.length / 2] ^= 1;
    List<Read> files = read(zip);
    assertThat(files.get(0).failure()).startsWith("the zip data is damaged");
    assertThat(files.subList(1, files.size()))
        .containsExactly(new Read("logs/b.log.gz", "b\n", null));
  }

  @Test
  void aZipCutAnywhereBeforeItsDirectoryFailsOnce() throws IOException {
    byte[] zip = zip();
    int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    for (int length = directory - 250; length <= directory; length += 5) {
      assertThat(read(Arrays.copyOf(zip, length)))
          .as("%s bytes", length)
          .filteredOn(file -> file.failure() != null)
          .hasSize(1);
    }
  }

  private static byte[] zip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.putNextEntry(new ZipEntry("logs/"));
      out.putNextEntry(new ZipEntry("logs/é.log"));
      out.write(LOG.getBytes(UTF_8));
      out.putNextEntry(new ZipEntry("__MACOSX/logs/._é.log"));
      out.write(0);
      out.putNextEntry(new ZipEntry("logs/b.log.gz"));
      out.write(Packer.GZIP.pack("b\n"));
    }
    return packed.toByteArray();
  }

  private static List<Read> read(byte[] stored) throws IOException {
    List<Read> files = new ArrayList<>();
    try (Unpacked unpacked = Unpacked.open("a.log", new ByteArrayInputStream(stored))) {
      for (Unpacked.Member file = unpacked.next(); file != null; file = unpacked.next()) {
        files.add(read(file.name(), file.content()));
      }
    } catch (IOException e) {
      files.add(new Read(null, "", e.getMessage()));
    }
    return files;
  }

  private static Read read(String name, InputStream content) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      content.transferTo(text);
      return new Read(name, text.toString(UTF_8), null);
    } catch (IOException e) {
      return new Read(name, text.toString(UTF_8), e.getMessage());
    }
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private static String log(int lines) {
    Random random = new Random(lines);
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < lines; i++) {
      log.append("2024-03-04 05:06:07");
      random.longs(4).forEach(id -> log.append(' ').append(Long.toHexString(id)));
      log.append('\n');
    }
    return log.toString();
  }
}
