package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decimal counts, against arithmetic in {@link BigDecimal}. */
class EpochCountTest {
  private static final long FIRST = Instant.parse("0000-01-02T00:00:00Z").getEpochSecond();
  private static final long LAST = Instant.parse("9999-12-30T00:00:00Z").getEpochSecond();

  @ParameterizedTest
  @CsvSource({
    "{epoch:s}, 0, 1",
    "{epoch:ms}, 0, 1e-3",
    "{epoch:us}, 0, 1e-6",
    "{epoch:ns}, 0, 1e-9",
    "{epoch:days}, 0, 86400",
    "{filetime}, -11644473600, 1e-7",
    "{webkit}, -11644473600, 1e-6",
    "{ticks}, -62135596800, 1e-7",
    "{cocoa}, 978307200, 1",
    "{sas}, -315619200, 1",
    "{sas:date}, -315619200, 86400",
    "{julian}, -210866760000, 86400",
    "{mjd}, -3506716800, 86400"
  })
  void isExactInBothDirections(String text, BigDecimal origin, BigDecimal unit) {
    DateTimePattern pattern = DateTimePattern.compile(text);
    Random random = new Random(17);
    for (int i = 0; i < 1000; i++) {
      long second = i % 4 == 0 ? random.nextLong(-3, 3) : random.nextLong(FIRST, LAST);
      Instant instant =
          Instant.ofEpochSecond(second, i % 3 == 0 ? 0 : random.nextInt(1_000_000_000));
      String printed = pattern.format(instant);
      assertThat(printed).matches("-?(0|[1-9][0-9]*)(\\.[0-9]*[1-9])?");
      assertThat(instantOf(new BigDecimal(printed).multiply(unit).add(origin))).isEqualTo(instant);
      assertThat(pattern.parseInstant(printed)).isEqualTo(instant);

      BigDecimal count = new BigDecimal(printed).add(BigDecimal.valueOf(random.nextInt(), 22));
      int exponent = random.nextInt(-30, 30);
      String written = count.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
      assertThat(pattern.parseInstant(written))
          .as(written)
          .isEqualTo(instantOf(count.multiply(unit).add(origin)));
    }
  }

  private static Instant instantOf(BigDecimal seconds) {
    BigInteger[] parts =
        seconds
            .setScale(9, RoundingMode.FLOOR)
            .unscaledValue()
            .divideAndRemainder(BigInteger.TEN.pow(9));
    return Instant.ofEpochSecond(parts[0].longValueExact(), parts[1].longValueExact());
  }
}
