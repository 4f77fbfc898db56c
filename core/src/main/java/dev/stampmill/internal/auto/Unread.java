package dev.stampmill.internal.auto;

import dev.stampmill.internal.scan.Failure;

/** The parts of a timestamp that can lie beside a match, with what to do about each. */
enum Unread {
  HALF("follows the match", "add %p to the pattern, or set"),
  HALF_BEFORE("comes before the match", "add %p to the pattern, or set"),
  OFFSET("follows the match", "add %z to the pattern, or set"),
  ODD_OFFSET("follows the match", "%z reads offsets such as +05:30; rewrite this one, or set"),
  ZONE_NAME("is a zone's name, which the match leaves", "write %Z for %z, or set"),
  ERA("lies beside the match", "read the era with the Java letter G, or set"),
  MINUS("comes before the year", "years before 0000 have no value; if it is a dash, set"),
  DATE("holds a year or a month, which the match leaves", "add that to the pattern, or set"),
  EXPONENT("follows the match", "read the number with {epoch}, or set"),
  TIME("follows the match", "write a pattern for this time of day, or set");

  private final String place;
  private final String remedy;

  @SuppressWarnings("ImmutableEnumChecker") // It is a stateless function.
  final Failure.Wording wording = (first, second, text) -> explain(text);

  Unread(String place, String remedy) {
    this.place = place;
    this.remedy = remedy;
  }

  private String explain(String text) {
    return "\"%s\" %s unread, so the instant would be wrong; %s ignore_rest=true"
        .formatted(text, place, remedy);
  }
}
