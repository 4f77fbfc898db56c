package dev.stampmill.logs.internal.detect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stores a list of any texts as one line of ASCII. */
public final class Texts {
  private Texts() {}

  public static String join(List<String> texts) {
    return texts.stream()
        .map(text -> URLEncoder.encode(text, UTF_8) + ":")
        .collect(Collectors.joining());
  }

  public static List<String> split(String line) {
    String[] parts = line.split(":", -1);
    return Stream.of(parts)
        .limit(parts.length - 1)
        .map(part -> URLDecoder.decode(part, UTF_8))
        .toList();
  }
}
