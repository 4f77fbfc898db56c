package dev.stampmill.internal.resolve;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.ErrorCode;
import dev.stampmill.ZoneResolver;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.zone.ZoneMeaning;
import dev.stampmill.internal.zone.ZoneTable;
import dev.stampmill.support.Quoting;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Finds the offset of a row's wall clock, and leaves it in the outcome. */
final class OffsetRules {
  private final ZoneMeaning byDefault;
  private final DstGap gap;
  private final DstOverlap overlap;
  private final @Nullable ZoneResolver resolver;
  private final Outcome outcome;
  private final Failure.Wording transition;

  OffsetRules(Settings settings, Outcome outcome) {
    this.outcome = outcome;
    byDefault = ZoneMeaning.of(settings.zone());
    gap = settings.gap();
    overlap = settings.overlap();
    resolver = settings.options().zoneResolver().orElse(null);
    transition =
        (refusal, local, text) ->
            ZoneTable.describeRefusal(
                (int) refusal, local, text.isEmpty() ? settings.zone().getId() : text);
  }

  /**
   * Places a wall clock.
   *
   * @param exact false to pass gaps and overlaps that the options refuse, where the instant is only
   *     compared
   */
  boolean place(byte[] data, Fields fields, long local, int nano, boolean exact) {
    if (resolver != null && fields.hasAny(Field.ZONE)) {
      try {
        if (askResolver(resolver, data, fields, local, nano)) {
          return true;
        }
      } catch (DateTimeException e) {
        String reason = Quoting.escape(String.valueOf(e.getMessage()));
        return fields.fail(
            ErrorCode.UNKNOWN_ZONE,
            Field.first(fields.present() & Field.ZONE),
            (first, second, text) -> "the zone resolver refused it: " + reason,
            0,
            0);
      }
    }
    if (fields.has(Field.OFFSET)) {
      return settle(null, (int) fields.get(Field.OFFSET));
    }
    ZoneMeaning zone = zoneOf(data, fields);
    if (zone == null) {
      return false;
    }
    int offset =
        exact
            ? zone.offsetOfWallClock(local, gap, overlap)
            : zone.offsetOfWallClock(
                local,
                gap == DstGap.ERROR ? DstGap.FORWARD : gap,
                overlap == DstOverlap.ERROR ? DstOverlap.EARLIER : overlap);
    return ZoneTable.isRefusal(offset) ? refuse(fields, offset, local) : settle(zone, offset);
  }

  /** Finds the offset at an instant, for an epoch time. */
  boolean placeInstant(byte[] data, Fields fields, long second) {
    if (fields.has(Field.OFFSET)) {
      return settle(null, (int) fields.get(Field.OFFSET));
    }
    ZoneMeaning zone = zoneOf(data, fields);
    return zone != null
        && settle(
            zone,
            zone.isFixed()
                ? zone.offsetOfWallClock(0, gap, overlap)
                : zone.table().offsetAt(second));
  }

  private boolean settle(@Nullable ZoneMeaning zone, int offset) {
    // A store of a reference costs a barrier, and these seldom change.
    if (outcome.zone != zone || outcome.resolvedZone != null) {
      outcome.zone = zone;
      outcome.resolvedZone = null;
    }
    outcome.offset = offset;
    return true;
  }

  private boolean refuse(Fields fields, int refusal, long local) {
    ErrorCode code = refusal == ZoneTable.IN_GAP ? ErrorCode.DST_GAP : ErrorCode.DST_OVERLAP;
    return fields.hasAny(Field.ZONE)
        ? fields.fail(code, Field.first(fields.present() & Field.ZONE), transition, refusal, local)
        : fields.fail(code, transition, refusal, local);
  }

  private @Nullable ZoneMeaning zoneOf(byte[] data, Fields fields) {
    if (!fields.has(Field.ZONE_NAME)) {
      return fields.has(Field.ZONE_ID) ? fields.zone(Field.ZONE_ID) : byDefault;
    }
    ZoneMeaning region = fields.has(Field.ZONE_ID) ? fields.zone(Field.ZONE_ID) : null;
    if (region != null) {
      ZoneMeaning named =
          ZoneMeaning.of(region.table().zone(), text(data, fields, Field.ZONE_NAME));
      if (named.isAbbreviation()) {
        return named;
      }
      fields.fail(
          ErrorCode.CONFLICT,
          Field.ZONE_NAME,
          (first, second, text) -> "the zone beside it is never called " + text,
          0,
          0);
      return null;
    }
    ZoneMeaning zone = fields.zone(Field.ZONE_NAME);
    if (zone == null) {
      fields.fail(ErrorCode.UNKNOWN_ZONE, Field.ZONE_NAME, OffsetRules::unknown, 0, 0);
    }
    return zone;
  }

  private static String unknown(long first, long second, String text) {
    if (text.contains(" ")) {
      return "\"" + text + "\" names several zones";
    }
    return text.contains("/")
        ? "the tz database has no zone " + text
        : "\"" + text + "\" names no zone, or several; give its meaning in zone_abbreviations";
  }

  private boolean askResolver(
      ZoneResolver asked, byte[] data, Fields fields, long local, int nano) {
    Field name = fields.has(Field.ZONE_NAME) ? Field.ZONE_NAME : Field.ZONE_ID;
    ZonedDateTime placed =
        asked.resolve(
            LocalDateTime.ofEpochSecond(local, nano, ZoneOffset.UTC),
            fields.has(name) ? text(data, fields, name) : null,
            fields.has(Field.OFFSET)
                ? ZoneOffset.ofTotalSeconds((int) fields.get(Field.OFFSET))
                : null);
    if (placed == null) {
      return false;
    }
    long shift = local - placed.toEpochSecond();
    if (Math.abs(shift) > 2 * Days.SECONDS) {
      throw new DateTimeException("its answer, " + placed + ", is days from the wall clock");
    }
    settle(null, (int) shift);
    outcome.resolvedZone = placed.getZone();
    return true;
  }

  private static String text(byte[] data, Fields fields, Field field) {
    return Utf8.text(data, fields.start(field), fields.end(field));
  }
}
