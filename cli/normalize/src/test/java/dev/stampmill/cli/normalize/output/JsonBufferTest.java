package dev.stampmill.cli.normalize.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JsonBufferTest {
  private final JsonBuffer json = new JsonBuffer();

  @Test
  void jacksonReadsBackAnyText() throws IOException {
    ObjectMapper jackson = new ObjectMapper();
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(round % 100 == 0 ? 2000 : 30); length > 0; length--) {
        text.appendCodePoint(
            switch (random.nextInt(8)) {
              case 0 -> random.nextInt(0x80, 0xD800);
              case 1 -> random.nextInt(0x10000, 0x110000);
              default -> random.nextInt(0x80);
            });
      }
      byte[] framed = ("\"\n" + text + "\\").getBytes(UTF_8);
      json.string(framed, 2, framed.length - 3);
      assertThat(jackson.readValue(json.take(), String.class)).isEqualTo(text.toString());
    }
  }

  @Test
  void textOfNothingButEscapesFits() {
    json.string("\0".repeat(5000));
    assertThat(new String(json.take(), UTF_8)).isEqualTo('"' + "\\u0000".repeat(5000) + '"');
  }

  @Test
  void writesNumbersOfEveryLength() {
    for (long value :
        new long[] {0, 9, 10, 99, 100, 1L << 32, 999_999_999_999_999_999L, Long.MAX_VALUE}) {
      json.number(value);
      assertThat(new String(json.take(), UTF_8)).isEqualTo(Long.toString(value));
    }
  }

  @Test
  void writesEveryFourDigitsInEveryPlace() {
    for (long four = 0; four < 10_000; four++) {
      long value = four * 1_0001_0001_0001L;
      json.digits(value, 17);
      assertThat(new String(json.take(), UTF_8))
          .isEqualTo(String.format(Locale.ROOT, "%017d", value));
    }
  }
}
