package dev.stampmill.benchmarks;

import dev.stampmill.benchmarks.Workload.Row;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Makes the rows of each workload. */
final class Rows {
  static final String REGION = "Europe/Paris";

  private static final List<ZoneId> UTC = List.of(ZoneOffset.UTC);
  private static final List<ZoneId> ONE_REGION = zones(REGION);
  private static final List<ZoneId> OFFSETS =
      zones("Z", "+01:00", "+02:00", "+05:30", "+09:00", "-03:00", "-05:00", "-08:00");
  private static final List<ZoneId> REGIONS =
      zones(REGION, "America/New_York", "Asia/Tokyo", "Australia/Sydney", "America/Los_Angeles");
  private static final List<Workload> THREE_LAYOUTS =
      List.of(Workload.PLAIN, Workload.RFC_3339, Workload.ACCESS_LOG);
  private static final List<String> TWO_LAYOUTS =
      List.of(Workload.PLAIN.letters(), "dd/MM/yyyy HH:mm:ss");
  private static final List<String> TEN_LAYOUTS =
      List.of(
          Workload.PLAIN.letters(),
          Workload.RFC_3339.letters(),
          Workload.ACCESS_LOG.letters(),
          Workload.WORDS.letters(),
          "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
          "EEE, dd MMM yyyy HH:mm:ss xx",
          "EEE MMM ppd HH:mm:ss yyyy",
          "yyyy/MM/dd HH:mm:ss",
          "yyyyMMddHHmmss",
          "dd-MMM-yyyy HH:mm:ss");
  private static final Map<String, DateTimeFormatter> FORMATTERS = new ConcurrentHashMap<>();

  private Rows() {}

  static Row make(Workload workload, int number) {
    SplittableRandom random = new SplittableRandom(number);
    return switch (workload) {
      case PLAIN, RFC_3339, ACCESS_LOG, UNPADDED, WORDS, FILTERED, IN_STRUCT ->
          inLayout(workload.letters(), number, random);
      case FRACTIONS -> withFraction(number, random);
      case REGION -> print(workload.letters(), wallClock(number).atZone(ONE_REGION.get(0)));
      case REGION_IN_TEXT ->
          print(workload.letters(), wallClock(number).atZone(pick(REGIONS, random)));
      case SYSLOG, SYSLOG_RECEIVED ->
          print(
              workload.letters(),
              LocalDate.of(Workload.SYSLOG_YEAR, 1, 1)
                  .atStartOfDay(ZoneOffset.UTC)
                  .plusSeconds(shuffle(number, 357 * 86_400)));
      case ALTERNATIVES -> inLayout(pick(THREE_LAYOUTS, random).letters(), number, random);
      case ANYWHERE -> inLine(inLayout(workload.letters(), number, random), random);
      case TEN_LAYOUTS -> inLayout(pick(TEN_LAYOUTS, random), number, random);
      case HALF_BAD -> spoil(inLayout(workload.letters(), number, random), 2, random);
      case TENTH_BAD -> spoil(inLayout(workload.letters(), number, random), 10, random);
      case FIFTIETH_BAD -> spoil(inLayout(workload.letters(), number, random), 50, random);
      case TWO_LAYOUTS -> inLayout(pick(TWO_LAYOUTS, random), number, random);
      case DICTIONARY ->
          print(
              workload.letters(),
              LocalDate.of(2015, 1, 1).plusDays(random.nextInt(3650)).atStartOfDay(ZoneOffset.UTC));
    };
  }

  /** Prints a value that has a fraction and an offset only if the layout shows them. */
  private static Row inLayout(String letters, int number, SplittableRandom random) {
    int digits = letters.contains("S") ? letters.lastIndexOf('S') - letters.indexOf('S') + 1 : 0;
    ZoneId zone = pick(letters.contains("x") ? OFFSETS : UTC, random);
    return print(letters, wallClock(number).withNano(nano(digits, random)).atZone(zone));
  }

  private static Row withFraction(int number, SplittableRandom random) {
    int digits = random.nextInt(10);
    String fraction = digits == 0 ? "" : "." + "S".repeat(digits);
    return inLayout("yyyy-MM-dd'T'HH:mm:ss" + fraction + "xxx", number, random);
  }

  private static Row inLine(Row row, SplittableRandom random) {
    String client =
        "10." + random.nextInt(256) + "." + random.nextInt(256) + "." + random.nextInt(256);
    String request = "\"GET /items/" + random.nextInt(100_000) + " HTTP/1.1\" 200 512";
    return new Row(client + " - - [" + row.text() + "] " + request, row.value(), true);
  }

  private static Row spoil(Row row, int oneIn, SplittableRandom random) {
    if (random.nextInt(oneIn) != 0) {
      return row;
    }
    String text = row.text();
    String spoilt =
        switch (random.nextInt(6)) {
          case 0 -> text.substring(0, 5) + "02-30" + text.substring(10);
          case 1 -> text.substring(0, 5) + "13" + text.substring(7);
          case 2 -> text.substring(0, 14) + "x" + text.substring(15);
          case 3 -> text.substring(0, 13);
          case 4 -> text + " oops";
          default -> "N/A";
        };
    return new Row(spoilt, row.value(), false);
  }

  private static Row print(String letters, ZonedDateTime value) {
    DateTimeFormatter formatter =
        FORMATTERS.computeIfAbsent(letters, key -> DateTimeFormatter.ofPattern(key, Locale.US));
    return new Row(formatter.format(value), value, true);
  }

  private static int nano(int digits, SplittableRandom random) {
    int nano = random.nextInt(1_000_000_000);
    return nano - nano % (int) Math.pow(10, 9 - digits);
  }

  /** Returns a second between 1996 and 2030 that no other row has. */
  private static LocalDateTime wallClock(int number) {
    return LocalDateTime.of(1996, 1, 1, 0, 0).plusSeconds(shuffle(number, 1 << 30));
  }

  /** Permutes the numbers below a limit: each step can be undone, and is repeated until it fits. */
  private static int shuffle(int number, int limit) {
    int mask = -1 >>> Integer.numberOfLeadingZeros(limit - 1);
    int mixed = number % limit;
    do {
      for (int round = 0; round < 3; round++) {
        mixed = (mixed * 0x2c1b3c6d + 0x297a2d39) & mask;
        mixed ^= mixed >>> 13;
      }
    } while (mixed >= limit);
    return mixed;
  }

  private static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<ZoneId> zones(String... ids) {
    return Stream.of(ids).map(ZoneId::of).toList();
  }
}
