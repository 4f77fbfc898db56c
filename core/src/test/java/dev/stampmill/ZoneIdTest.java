package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneIdTest {
  @ParameterizedTest
  @ValueSource(strings = {"CET", "EET", "GMT0", "EST5EDT", "UTC", "Europe/Paris"})
  void whereIdsArePrintedAnIdIsNotReadAsAnAbbreviation(String id) {
    DateTimePattern pattern = DateTimePattern.compile("yyyy-MM-dd HH:mm VV");
    ZonedDateTime summer = LocalDateTime.of(2021, 7, 1, 12, 0).atZone(ZoneId.of(id));

    assertThat(pattern.parseInstant("2021-07-01 12:00 " + id)).isEqualTo(summer.toInstant());
  }
}
