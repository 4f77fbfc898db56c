package dev.stampmill;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Values and patterns for property tests. */
final class Generated {
  private static final List<String> ZONES =
      List.of(
          "UTC",
          "Europe/Paris",
          "Europe/Dublin",
          "America/St_Johns",
          "America/Sao_Paulo",
          "Asia/Kathmandu",
          "Australia/Lord_Howe",
          "Pacific/Kiritimati");

  private Generated() {}

  /** Returns moments of the given years, evenly spread, with fractions of each length. */
  static Arbitrary<ZonedDateTime> moments(int firstYear, int lastYear) {
    return Arbitraries.randomValue(random -> moment(random, firstYear, lastYear));
  }

  private static ZonedDateTime moment(Random random, int firstYear, int lastYear) {
    ZoneId zone = ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
    long first = ZonedDateTime.of(firstYear, 1, 1, 0, 0, 0, 0, zone).toEpochSecond();
    long end = ZonedDateTime.of(lastYear + 1, 1, 1, 0, 0, 0, 0, zone).toEpochSecond();
    int unit = (int) Math.pow(10, random.nextInt(10));
    return Instant.ofEpochSecond(
            random.nextLong(first, end), random.nextInt(1_000_000_000) / unit * (long) unit)
        .atZone(zone);
  }

  /**
   * Returns patterns with one spelling of each part, in any order, with separators between them.
   *
   * @param parts each part's spellings, with commas between them; a blank in one separates two
   *     directives that go together
   */
  static Arbitrary<String> patterns(List<String> separators, String... parts) {
    Arbitrary<List<String>> chosen = Arbitraries.just(List.of());
    for (String part : parts) {
      chosen =
          Combinators.combine(chosen, Arbitraries.of(part.split(",", -1)))
              .as(
                  (earlier, next) ->
                      List.of((String.join(" ", earlier) + " " + next).strip().split(" +", -1)));
    }
    return Combinators.combine(chosen.flatMap(Arbitraries::shuffle), Arbitraries.randoms())
        .as(
            (directives, random) ->
                directives.stream()
                    .map(each -> each + separators.get(random.nextInt(separators.size())))
                    .collect(Collectors.joining()));
  }
}
