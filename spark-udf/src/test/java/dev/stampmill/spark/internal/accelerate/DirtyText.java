package dev.stampmill.spark.internal.accelerate;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Makes patterns, and texts that are right or nearly right for them. */
final class DirtyText {
  static final List<String> ZONES =
      List.of(
          "UTC",
          "America/Los_Angeles",
          "Europe/Paris",
          "Australia/Lord_Howe",
          "Pacific/Apia",
          "America/Sao_Paulo",
          "Asia/Kolkata",
          "Africa/Monrovia",
          "CET",
          "EST",
          "GMT+08:00",
          "-03:30");

  static final List<String> COMMON_PATTERNS =
      List.of(
          "yyyy-MM-dd HH:mm:ss",
          "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
          "dd/MMM/yyyy:HH:mm:ss Z",
          "yyyy-MM-dd",
          "yyyyMMddHHmmss",
          "yyMMdd",
          "yyyy-MM",
          "M/d/yyyy h:mm a",
          "MM/dd/yy hh:mm:ss a",
          "MMMM d, yyyy",
          "ddMMMyyyy",
          "yyyy-MM-dd HH:mm:ss,SSSSSSSSS",
          "yyyy-MM-dd'T'HH:mm:ssX",
          "yyyy-MM-dd'T'HH:mm:ss'Z'",
          "yyyy年MM月dd日");

  private static final List<String> SEPARATORS =
      List.of(
          "", "", "", "-", "-", "/", ":", ":", " ", " ", " ", ".", ",", "'T'", "+", "  ", "'t'",
          "'e'", "''", "'o''c'", "0", "'S'", "%", " || ", "\u00a0", "年", "'.'", "'m'", "'Z'",
          "'[x'");
  private static final List<String> DIRT =
      List.of(
          "", " ", "\t", "\u00a0", "\ufeff", "0", "1", "9", "+", "-", ",", ".", ":", "Z", "z", "T",
          "t", "x", "_", "٣", "UTC", "GMT", "Sept", "June", "Jan", "\0", "é");
  private static final List<String> EDGES =
      List.of("00", "12", "13", "18", "19", "23", "24", "29", "30", "31", "32", "59", "60", "99");

  private final Random random;

  DirtyText(long seed) {
    random = new Random(seed);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String oneOf(String choices) {
    return oneOf(List.of(choices.split(" ")));
  }

  /** Any fields in any order, with a bias to those that are accelerated. */
  String pattern() {
    List<String> fields =
        new ArrayList<>(
            List.of(
                    oneOf("yyyy yyyy yyyy yyyy yy yy y"),
                    oneOf("MM MM M MMM MMMM"),
                    oneOf("dd dd dd d"),
                    oneOf("HH HH HH HH H H hh h kk"),
                    oneOf("mm mm m"),
                    oneOf("ss ss s"),
                    "S".repeat(1 + random.nextInt(9)))
                .subList(0, 1 + random.nextInt(7)));
    if (fields.stream().anyMatch(field -> field.startsWith("h")) || random.nextInt(30) == 0) {
      fields.add("a");
    }
    if (random.nextInt(3) == 0) {
      fields.add(oneOf("X XX XXX XXXX XXXXX x xx xxx Z ZZ ZZZ ZZZZ ZZZZZ"));
    }
    if (random.nextInt(10) == 0) {
      fields.set(random.nextInt(fields.size()), oneOf("DDD G MM yyyy [ss] z"));
    }
    if (random.nextInt(3) == 0) {
      Collections.shuffle(fields, random);
    }
    StringBuilder pattern = new StringBuilder(random.nextInt(8) == 0 ? oneOf(SEPARATORS) : "");
    for (int i = 0; i < fields.size(); i++) {
      boolean bare = i == fields.size() - 1 && random.nextInt(8) > 0;
      pattern.append(fields.get(i)).append(bare ? "" : oneOf(SEPARATORS));
    }
    return pattern.toString();
  }

  /** A right text: old or far, at the end of a day, or at one of the zone's transitions. */
  String clean(DateTimeFormatter formatter, ZoneId zone) {
    LocalDateTime time =
        LocalDateTime.of(
                oneOf(List.of(1, 1500, 1582, 1880, 1969, 2010, 2020, 2499, 9990)), 1, 1, 0, 0)
            .plusSeconds(random.nextInt(86_400 * 366 * 4))
            .withNano(random.nextInt(1_000_000_000));
    ZoneOffsetTransition transition =
        zone.getRules().nextTransition(Instant.from(time.atZone(zone)));
    int choice = random.nextInt(4);
    if (choice == 0 && transition != null) {
      time = transition.getDateTimeBefore().plusMinutes(random.nextInt(-90, 90));
    } else if (choice == 1) {
      time = time.withHour(23).withMinute(59);
    }
    int offset = random.nextBoolean() ? 0 : 900 * random.nextInt(-72, 73);
    return formatter.format(time.atZone(ZoneOffset.ofTotalSeconds(offset)));
  }

  /** Changes a text in one of the ways that the two parsers might see differently. */
  String spoil(String text) {
    int at = random.nextInt(text.length() + 1);
    String head = text.substring(0, at);
    String tail = text.substring(at);
    return switch (random.nextInt(10)) {
      case 0 -> head + oneOf(DIRT) + tail;
      case 1 -> head + tail.replaceFirst("^.", oneOf(DIRT));
      case 2 ->
          head
              + tail.replaceFirst(
                  "^.", Character.toString(random.nextInt('0', 'z')).replace("\\", "/"));
      case 3 -> random.nextBoolean() ? oneOf(DIRT) + text : text + oneOf(DIRT);
      case 4 ->
          random.nextBoolean() ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
      case 5 -> head + tail.replaceFirst("[A-Za-z]+", oneOf("Sept June Jan MAY mar Am pM BM a.m."));
      case 6 -> head + tail.replaceFirst("\\d{4}", oneOf("0000 1900 2400 1860 1801"));
      default -> head + tail.replaceFirst("\\d\\d(?!\\d)", oneOf(EDGES));
    };
  }

  /** Enough right texts for the parser to learn its layouts, each followed by a spoilt one. */
  List<String> texts(String pattern, ZoneId zone, int pairs) {
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.US);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < pairs; i++) {
      texts.add(clean(formatter, zone));
      texts.add(spoil(clean(formatter, zone)));
    }
    return texts;
  }
}
