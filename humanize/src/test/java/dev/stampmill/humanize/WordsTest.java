package dev.stampmill.humanize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.calendar.DateMath;
import dev.stampmill.calendar.Durations;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  private static final Instant REFERENCE = Instant.parse("2016-02-29T12:30:30Z");

  private static DateMath in(String locale) {
    return DateMath.of(Options.NONE.with("locale", locale));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en | PT0S | now | now
      en | PT0.999S | now | now
      en | PT1S | in 1 second | 1 second ago
      en | PT45S | in 45 seconds | 45 seconds ago
      en | PT46S | in 1 minute | 1 minute ago
      en | PT119S | in 1 minute | 1 minute ago
      en | PT3M | in 3 minutes | 3 minutes ago
      en | PT59M59S | in 59 minutes | 59 minutes ago
      en | PT1H | in 1 hour | 1 hour ago
      en | PT23H59M | in 23 hours | 23 hours ago
      en | P1D | tomorrow | yesterday
      en | PT47H59M | tomorrow | yesterday
      en | P2D | in 2 days | 2 days ago
      en | P2DT1H | in 2 days | 2 days ago
      en | P29D | in 29 days | 29 days ago
      en | P30D | in 1 month | 1 month ago
      en | P359D | in 11 months | 11 months ago
      en | P360D | in 1 year | 1 year ago
      en | P720D | in 2 years | 2 years ago
      C | P2D | in 2 days | 2 days ago
      ru | P2D | через 2 дня | 2 дня назад
      ru | P2DT1H | через 2 дня | 2 дня назад
      ru | P5D | через 5 дней | 5 дней назад
      ru | P21D | через 21 день | 21 день назад
      pl | PT22M | za 22 minuty | 22 minuty temu
      de-AT | P1D | morgen | gestern
      ja | PT3H | 3 時間後 | 3 時間前
      """)
  void relativeTime(String locale, String distance, String future, String past) {
    Duration duration = Durations.parse(distance);
    assertThat(in(locale).relative(REFERENCE.plus(duration), REFERENCE)).isEqualTo(future);
    assertThat(in(locale).relative(REFERENCE.minus(duration), REFERENCE)).isEqualTo(past);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      en | 1456704000 | 46 years, 2 months, 1 week, 3 days
      en | 1456784700 | 46 years, 2 months, 1 week, 3 days, 22 hours, 25 minutes
      en | 0 | 0 microseconds
      en | 3723 | 1 hour, 2 minutes, 3 seconds
      en | 3888000 | 1 month, 2 weeks, 1 day
      en | 31449600 | 12 months, 4 days
      en | 34560000 | 1 year, 1 month, 5 days
      en | 1.5 | 1 second, 500 milliseconds
      en | 0.00125 | 1.25 milliseconds
      en | 0.00005 | 50 microseconds
      # Timex bugs: no sign, and fractions through floats
      en | -90 | -1 minute, 30 seconds
      en | 1.122 | 1 second, 122 milliseconds
      en | 60.000000001 | 1 minute, 0.001 microseconds
      ru | 7505 | 2 часа 5 минут 5 секунд
      de | 3600.00125 | 1 Stunde, 1,25 Millisekunden
      """)
  void humanizedDuration(String locale, BigDecimal seconds, String words) {
    assertThat(in(locale).humanize(Durations.ofSeconds(seconds))).isEqualTo(words);
  }

  @Test
  void theSignStaysWhereALanguageSaysNoNumber() {
    String twoHours = in("ar").humanize(Duration.ofHours(2));
    assertThat(twoHours).isEqualTo("ساعتان");
    assertThat(in("ar").humanize(Duration.ofHours(-2))).contains("-").endsWith(twoHours);
  }

  @Test
  void aLanguageWithoutWordsIsRefused() {
    assertThat(new IcuPhrasebookProvider().of(Locale.forLanguageTag("tlh"))).isEmpty();
    assertThatThrownBy(() -> in("tlh").humanize(Duration.ZERO))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("tlh");
  }
}
