package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryZoneTest {
  private static final String LONG_NAME = "yyyy-MM-dd HH:mm:ss zzzz";
  private static final List<Instant> INSTANTS =
      Stream.of(1975, 1995, 2012, 2024, 2200)
          .flatMap(year -> Stream.of(year + "-01-15T12:00:00Z", year + "-07-15T12:00:00Z"))
          .map(Instant::parse)
          .toList();

  @Test
  void itsAbbreviationAndItsIdAreReadBack() {
    List<String> faults = new ArrayList<>();
    for (String id : ZoneId.getAvailableZoneIds()) {
      Options options = Options.NONE.with("zone", id);
      DateTimePattern abbreviated = DateTimePattern.compile("%F %T %Z", options);
      DateTimePattern named = DateTimePattern.compile("{ISOdate} {ISOtime} {Zname}", options);
      for (Instant instant : INSTANTS) {
        for (DateTimePattern pattern : List.of(abbreviated, named)) {
          String text = pattern.format(instant);
          ParseResult result = pattern.tryParse(text);
          if (!result.isValid() || !result.instant().equals(instant)) {
            faults.add("\n" + id + ": " + text + " gave " + result + ", not " + instant);
          }
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Asia/Amman, en", "Asia/Damascus, en", "Europe/Moscow, en", "Europe/Istanbul, en",
    "Europe/Dublin, en", "Africa/Casablanca, en", "America/Caracas, en", "America/Sao_Paulo, pt",
    "Pacific/Apia, en", "Australia/Lord_Howe, en", "Europe/Minsk, ru", "America/Grand_Turk, de"
  })
  void aLongNameIsReadBackInAZoneThatChangedItsOffset(String zone, String locale) {
    DateTimePattern pattern =
        DateTimePattern.compile(LONG_NAME, Options.NONE.with("zone", zone).with("locale", locale));
    for (Instant instant : INSTANTS) {
      String text = pattern.format(instant);
      assertThat(pattern.parseInstant(text)).as(text).isEqualTo(instant);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "ru"})
  void anotherZonesLongNameHasTheOffsetOfItsTime(String locale) {
    Options options = Options.NONE.with("locale", locale);
    DateTimePattern inMoscow =
        DateTimePattern.compile(LONG_NAME, options.with("zone", "Europe/Moscow"));
    for (String year : List.of("2012", "2024")) {
      Instant instant = Instant.parse(year + "-01-15T12:00:00Z");
      String text = inMoscow.format(instant);
      assertThat(DateTimePattern.compile(LONG_NAME, options).parseInstant(text))
          .as(text)
          .isEqualTo(instant);
    }
  }
}
