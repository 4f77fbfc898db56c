package dev.stampmill.internal.print;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.zone.Abbreviations;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a zone's name. It keeps the names that it has printed, so it belongs to one thread. */
final class ZoneWriter implements Writer {
  private static final int LONGEST_NAME = 512;

  /** The tz database's spelling of an offset that has no abbreviation. */
  private static final OffsetWriter DIGITS =
      new OffsetWriter(Step.Offset.of("", false, 1, 3, null));

  private final Step.Zone step;
  private final @Nullable DateTimeFormatter localized;
  private final Map<String, byte[]> encoded = new HashMap<>();
  private @Nullable ZoneId zone;
  private List<Abbreviations.Use> uses = List.of();

  ZoneWriter(Step.Zone step, Locale locale) {
    this.step = step;
    localized =
        switch (step.style()) {
          case ABBREVIATION, ID -> null;
          case LONG -> DateTimeFormatter.ofPattern("zzzz", locale);
          case GENERIC -> DateTimeFormatter.ofPattern("v", locale);
          case LONG_GENERIC -> DateTimeFormatter.ofPattern("vvvv", locale);
        };
  }

  @Override
  public int write(Value value, byte[] out, int at) {
    String name = name(value);
    if (name.isEmpty()) {
      return DIGITS.write(value, out, at);
    }
    byte[] bytes = encoded.get(name);
    if (bytes == null) {
      bytes = Utf8.bytes(step.letterCase().apply(name));
      encoded.put(name, bytes);
    }
    return Writers.copy(bytes, out, at);
  }

  private String name(Value value) {
    if (localized != null) {
      return localized.format(Instant.ofEpochSecond(value.epochSecond).atZone(value.zone));
    }
    if (step.style() == Step.Zone.Style.ID) {
      return value.zone.getId();
    }
    if (!value.zone.equals(zone)) {
      zone = value.zone;
      uses = Abbreviations.of(value.zone);
    }
    return Abbreviations.at(uses, value.offset, value.epochSecond);
  }

  @Override
  public int longest() {
    return LONGEST_NAME;
  }
}
