package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.support.BoundedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of text that Spark and Stampmill cut into the same fields under one pattern. If a row
 * has one of them and Stampmill finds its values valid, Spark gives the same answer.
 */
final class SharedShapes {
  private static final int LONGEST_PATTERN = 64;
  private static final int MOST_SHAPES = 512;
  private static final BoundedCache<String, Optional<SharedShapes>> KNOWN = new BoundedCache<>(64);

  /** Quoted text, a run of one letter, or any character that has no meaning in a pattern. */
  private static final Pattern TOKEN =
      Pattern.compile("'([^']+)'(?!')|([A-Za-z])\\2*|[^'\\[\\]{}#]");

  /**
   * The sets of fields, as sorted letters, for which neither side has a default or a check of its
   * own: a year, then each smaller field up to some point, and an offset only with a day.
   */
  private static final Pattern FIELDS = Pattern.compile("y(M(d((H|ha)(m(sS?)?)?)?[XxZ]?)?)?");

  private static final String FIELD_ORDER = "yMdHhamsSXxZ";

  private final Shape[][] byLength;

  private SharedShapes(List<Shape> shapes) {
    byLength = new Shape[shapes.stream().mapToInt(Shape::length).max().orElseThrow() + 1][];
    Arrays.setAll(
        byLength,
        length -> shapes.stream().filter(shape -> shape.length() == length).toArray(Shape[]::new));
  }

  /** Returns nothing for a pattern that is left to Spark. */
  static Optional<SharedShapes> of(String pattern) {
    return pattern.length() > LONGEST_PATTERN
        ? Optional.empty()
        : KNOWN.get(pattern, SharedShapes::find);
  }

  private static Optional<SharedShapes> find(String pattern) {
    List<PatternPart> parts = parts(pattern);
    if (parts == null || !FIELDS.matcher(fields(parts)).matches()) {
      return Optional.empty();
    }
    List<Shape> shapes = parts.get(0).shapes();
    for (int i = 1; i < parts.size(); i++) {
      PatternPart next = parts.get(i);
      if (!parts.get(i - 1).endsBefore(next)
          || shapes.size() * next.shapes().size() > MOST_SHAPES) {
        return Optional.empty();
      }
      shapes =
          shapes.stream().flatMap(head -> next.shapes().stream().map(head::followedBy)).toList();
    }
    return Optional.of(new SharedShapes(shapes));
  }

  private static @Nullable List<PatternPart> parts(String pattern) {
    List<PatternPart> parts = new ArrayList<>();
    Matcher token = TOKEN.matcher(pattern);
    for (int at = 0; at < pattern.length(); at = token.end()) {
      if (!token.region(at, pattern.length()).lookingAt()) {
        return null;
      }
      String text = token.group(1) == null ? token.group() : token.group(1);
      boolean letters = pattern.charAt(at) < 0x80 && Character.isLetter(pattern.charAt(at));
      for (int i = 0; i < (letters ? 1 : text.length()); i++) {
        PatternPart part =
            letters ? PatternPart.ofLetters(text) : PatternPart.ofLiteral(text.charAt(i));
        if (part == null) {
          return null;
        }
        parts.add(part);
      }
    }
    return parts;
  }

  private static String fields(List<PatternPart> parts) {
    return parts.stream()
        .filter(part -> !part.isLiteral())
        .mapToInt(part -> FIELD_ORDER.indexOf(part.text().charAt(0)))
        .sorted()
        .mapToObj(index -> FIELD_ORDER.substring(index, index + 1))
        .collect(Collectors.joining());
  }

  boolean fit(byte[] data, int offset, int length) {
    if (length < byLength.length) {
      for (Shape shape : byLength[length]) {
        if (shape.fits(data, offset)) {
          return true;
        }
      }
    }
    return false;
  }
}
