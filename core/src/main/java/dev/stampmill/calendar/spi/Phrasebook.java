package dev.stampmill.calendar.spi;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One language's words for time. The optional module {@code stampmill-humanize} provides them; the
 * calendar functions decide which words to use. Implementations are thread-safe.
 */
public interface Phrasebook {
  /** The service that a {@code ServiceLoader} finds. */
  interface Provider {
    /** The locale's phrasebook, or none for a language without words. */
    Optional<Phrasebook> of(Locale locale);
  }

  /** Such as "now". */
  String now();

  /** Such as "tomorrow" or "yesterday". */
  String adjacentDay(boolean future);

  /** Such as "in 2 days" or "2 days ago", for a unit from seconds to years. */
  String relative(long count, DurationUnit unit, boolean future);

  /** Such as "1 hour, 2 minutes". Only the last amount has a fraction, and none has a sign. */
  String duration(Map<DurationUnit, BigDecimal> amounts, boolean negative);
}
