package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EveryZoneTest {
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
}
