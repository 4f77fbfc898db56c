package dev.stampmill.benchmarks.logs;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** The kinds of log that are generated. No two lines have the same time. */
enum Shape {
  ACCESS(
      "access log",
      "dd/MMM/uuuu:HH:mm:ss xx",
      "30/Feb/2024:10:00:00 +0100",
      List.of("--pattern", "%d/%b/%Y:%T %z")),
  JSON(
      "JSON lines",
      "uuuu-MM-dd'T'HH:mm:ss.SSSxxx",
      "2024-02-30T10:00:00.000+01:00",
      List.of("--time-field", "time"));

  private static final String[] PAGES = {"/", "/cart", "/search?q=kettle", "/items/", "/orders/"};
  private static final String[] AGENTS = {
    "curl/8.5.0", "kube-probe/1.31", "Mozilla/5.0 (X11; Linux x86_64; rv:136.0) Firefox/136.0"
  };

  final String title;
  final String impossibleStamp;

  /** What a user who knows the log would tell normalize. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> flags;

  private final DateTimeFormatter format;

  Shape(String title, String pattern, String impossibleStamp, List<String> flags) {
    this.title = title;
    this.impossibleStamp = impossibleStamp;
    this.flags = flags;
    format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withZone(ZoneOffset.ofHours(1));
  }

  /** Milliseconds are never 0, which Stampmill would leave out and the peers would write. */
  Instant timeOf(long line, SplittableRandom random) {
    Instant second = Instant.ofEpochSecond(1_700_000_000L + line);
    return this == JSON ? second.plusMillis(random.nextInt(1, 1000)) : second;
  }

  String stampOf(Instant time) {
    return format.format(time);
  }

  String line(String stamp, SplittableRandom random) {
    String client = "198.51.100." + random.nextInt(256);
    String page = PAGES[random.nextInt(PAGES.length)] + random.nextInt(100_000);
    int bytes = random.nextInt(50_000);
    String agent = AGENTS[random.nextInt(AGENTS.length)];
    if (this == ACCESS) {
      String request = "\"GET " + page + " HTTP/1.1\" 200 " + bytes;
      return client + " - - [" + stamp + "] " + request + " \"-\" \"" + agent + "\"";
    }
    String start = "{\"level\":\"info\",\"client\":\"" + client + "\",\"time\":\"" + stamp;
    String request = "{\"path\":\"" + page + "\",\"status\":200,\"bytes\":" + bytes + "}";
    return start + "\",\"request\":" + request + ",\"agent\":\"" + agent + "\"}";
  }
}
