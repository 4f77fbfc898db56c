package dev.stampmill.humanize;

import com.ibm.icu.util.ULocale;
import dev.stampmill.calendar.spi.Phrasebook;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The service through which the core finds ICU's words. */
public final class IcuPhrasebookProvider implements Phrasebook.Provider {
  private static final Set<ULocale> AVAILABLE =
      Set.copyOf(ULocale.getAvailableLocalesByType(ULocale.AvailableType.WITH_LEGACY_ALIASES));

  /** For the {@code ServiceLoader}. */
  public IcuPhrasebookProvider() {}

  @Override
  public Optional<Phrasebook> of(Locale locale) {
    ULocale wanted = locale.getLanguage().isEmpty() ? ULocale.ENGLISH : ULocale.forLocale(locale);
    // For a language that it lacks, ICU would answer in the JVM's default locale.
    return AVAILABLE.contains(new ULocale(wanted.getLanguage()))
        ? Optional.of(new IcuPhrasebook(wanted))
        : Optional.empty();
  }
}
