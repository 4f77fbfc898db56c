package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.TimeStampMicroVector;
import org.apache.arrow.vector.VarCharVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("columns")
class ArrowColumnTest {
  private final DateTimePattern pattern = DateTimePattern.compile("%F %T");

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 1024, 5003})
  void readsAVarCharVectorIntoATimestampVector(int rows) {
    try (BufferAllocator allocator = new RootAllocator();
        VarCharVector texts = new VarCharVector("text", allocator);
        TimeStampMicroVector times = new TimeStampMicroVector("time", allocator)) {
      for (int row = 0; row < rows; row++) {
        String text =
            row % 11 == 3
                ? "2021-02-30 00:00:00"
                : row % 13 == 4 ? "soon" : pattern.format(Instant.ofEpochSecond(row * 100_003L));
        texts.setSafe(row, Utf8.bytes(text));
        if (row % 7 == 5) {
          // The slot keeps its bytes, which must not be read as a value.
          texts.setNull(row);
        }
      }
      texts.setValueCount(rows);
      times.allocateNew(rows);
      ByteBuffer codes = ByteBuffer.allocate(rows);

      int bad =
          pattern
              .newParser()
              .parseColumn(
                  view(texts.getDataBuffer()),
                  view(texts.getOffsetBuffer()),
                  view(texts.getValidityBuffer()),
                  rows,
                  view(times.getDataBuffer()),
                  view(times.getValidityBuffer()),
                  codes);
      times.setValueCount(rows);

      int wantedBad = 0;
      for (int row = 0; row < rows; row++) {
        ErrorCode wanted =
            row % 7 == 5
                ? null
                : row % 11 == 3
                    ? ErrorCode.INVALID_DATE
                    : row % 13 == 4 ? ErrorCode.EXPECTED_NUMBER : null;
        wantedBad += wanted == null ? 0 : 1;
        assertThat(codes.get(row) == 0 ? null : List.of(ErrorCode.values()).get(codes.get(row) - 1))
            .isEqualTo(wanted);
        assertThat(times.isNull(row) ? null : times.get(row))
            .isEqualTo(row % 7 == 5 || wanted != null ? null : row * 100_003_000_000L);
      }
      assertThat(bad).isEqualTo(wantedBad);
    }
  }

  @Test
  void usesEachBufferFromItsPosition() {
    ByteBuffer data =
        ByteBuffer.wrap(Utf8.bytes("???..1970-01-01 00:00:01")).position(3).asReadOnlyBuffer();
    ByteBuffer offsets =
        ByteBuffer.allocate(12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(4, 2)
            .putInt(8, 21)
            .position(4);
    ByteBuffer micros = ByteBuffer.allocateDirect(9).order(ByteOrder.LITTLE_ENDIAN).position(1);
    ByteBuffer validity = ByteBuffer.allocate(2).position(1);

    assertThat(pattern.newParser().parseColumn(data, offsets, null, 1, micros, validity, null))
        .isZero();
    assertThat(micros.getLong()).isEqualTo(1_000_000);
    assertThat(validity.array()).containsExactly(0, 1);
  }

  @Test
  void namesAnOutputThatIsTooSmall() {
    ByteBuffer large = ByteBuffer.allocate(64);
    DateTimeParser parser = pattern.newParser();

    assertThatThrownBy(
            () -> parser.parseColumn(large, large, null, 2, ByteBuffer.allocate(8), large, null))
        .hasMessage("The buffer epochMicros has 8 bytes left, and needs 16");
    assertThatThrownBy(
            () -> parser.parseColumn(new byte[0], new int[66], 65, new long[65], new long[1]))
        .hasMessageContaining("a validity bit for each");
  }

  private static ByteBuffer view(ArrowBuf buffer) {
    return buffer.nioBuffer(0, (int) buffer.capacity());
  }
}
