package dev.stampmill.logs.internal.detect;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names under which writers put an event's time and its parts. Names are compared by their
 * {@link #key}, so that one entry stands for {@code event_time}, {@code EventTime} and the like.
 */
final class Conventions {
  /** A name that gives the zone of its values, as in {@code Time (UTC)} or {@code time_utc}. */
  static final Pattern ZONE_IN_NAME =
      Pattern.compile("[(\\[]([^()\\[\\]]++)[)\\]]$|(?:[-_ ](?i:utc|gmt)|UTC|Utc|GMT)$");

  private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\d.@$]");

  /** The fields of a time, the likeliest first. A comma joins seconds and nanoseconds. */
  static final List<List<String>> TIMES =
      Stream.of(
              // Writers whose records may also have an application's own "time".
              "__REALTIME_TIMESTAMP", // journald
              "t.$date", // MongoDB
              "t.$date.$numberLong",
              "instant.epochSecond,instant.nanoOfSecond", // Log4j 2
              "timeMillis",
              "resourceLogs.scopeLogs.logRecords.timeUnixNano", // OTLP
              "resourceLogs.scopeLogs.logRecords.observedTimeUnixNano",
              "timeUnixNano",
              "observedTimeUnixNano",
              "record.time.timestamp", // Loguru
              "@timestamp", // Logstash, ECS
              "@t", // Serilog
              "timestamp", // GELF, Google Cloud, Bunyan's kin
              "timestamp.seconds,timestamp.nanos",
              "timestampSeconds,timestampNanos",
              "timestamp.$date",
              "time", // Docker, CRI, Azure, Pino
              "ts", // Zap, Zeek, Caddy
              "rt", // CEF
              "eventTime", // CloudTrail
              "Records.eventTime",
              "eventTimestamp",
              "dateTime",
              "Date and Time", // Windows' Event Viewer
              "dateTime.date", // Monolog
              "logTime",
              "logTimestamp",
              "logDate",
              "TimeCreated", // Windows' event log
              "TimeGenerated",
              "CreationTime", // Microsoft 365
              "createdDateTime", // Microsoft Entra
              "activityDateTime",
              "published", // Okta
              "requestReceivedTimestamp", // Kubernetes' audit log
              "EdgeStartTimestamp", // Cloudflare
              "StartUTC", // Traefik
              "time_iso8601", // nginx
              "time_local",
              "asctime", // Python
              "t",
              "date",
              "eventDate",
              "event.created",
              "metadata.timestamp",
              "meta.timestamp",
              "fields.timestamp",
              "1") // The first column of a table with no header
          .map(names -> Stream.of(names.split(",", -1)).map(Conventions::key).toList())
          .toList();

  /** The fields of a date that goes with a time of day. */
  static final List<String> DATES =
      List.of("date", "day", "logdate", "eventdate", "timestamp", "dt", "datum", "fecha", "data");

  static final List<String> HALVES_OF_DAY = List.of("ampm", "meridiem");

  /** The fields that hold nothing but a zone. */
  static final List<String> ZONES =
      List.of(
          "gmtoffset",
          "utcoffset",
          "tzoffset",
          "timezoneoffset",
          "zoneoffset",
          "tz",
          "timezone",
          "tzname",
          "timezoneid",
          "zoneid",
          "dtz",
          "event.timezone");

  /** The fields that hold a zone in some logs, and something else in others. */
  static final List<String> PERHAPS_ZONES = List.of("zone", "offset", "zeitzone");

  private Conventions() {}

  /** Returns a name in lower case, without its zone, blanks, dashes and underscores. */
  static String key(String name) {
    String bare = ZONE_IN_NAME.matcher(name).replaceFirst("");
    return IGNORED.matcher(bare.isEmpty() ? name : bare).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
