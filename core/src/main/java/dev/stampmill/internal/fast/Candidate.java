package dev.stampmill.internal.fast;

import dev.stampmill.Target;
import dev.stampmill.internal.fast.Adjustment.Year;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.resolve.TimeLimits;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.zone.ZoneMeaning;
import dev.stampmill.internal.zone.ZoneTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layout that was traced from one row, and may read no other until it has been verified.
 *
 * @param variations all that the layout lets each part of the row be
 */
public record Candidate(LayoutReader reader, List<Variation> variations) {
  /** Makes the candidates of one parser. It lists the few cases that layouts can resolve. */
  public record Factory(Settings settings, Target target, Reference reference) {
    /** Tells whether any row may have a layout under these options. */
    public boolean isEnabled() {
      return settings.calendar().equals("iso")
          && switch (target) {
            case INSTANT -> true;
            case LOCAL_DATE_TIME, LOCAL_DATE, LOCAL_TIME ->
                !new TimeLimits(settings, reference).isSet();
            case BEST, FIELDS -> false;
          };
    }

    /** Tells, without allocating, whether a row with these fields may have a layout. */
    public boolean accepts(Fields fields) {
      return LayoutTracer.knows(fields)
          && (!lacksYear(fields) || (fields.has(Field.MONTH) && fields.has(Field.DAY)))
          && !(fields.hasAny(Field.ZONE) && settings.options().zoneResolver().isPresent());
    }

    private boolean lacksYear(Fields fields) {
      return target != Target.LOCAL_TIME && !fields.hasAny(Field.CALENDAR_YEARS);
    }

    /**
     * Traces a layout from what the general parser found in a row, or returns null.
     *
     * @param anyCentury whether the first two digits of a year may vary too
     */
    public @Nullable Candidate trace(
        byte[] row, Fields fields, Outcome outcome, int alternative, boolean anyCentury) {
      ZoneMeaning zone = target == Target.INSTANT ? outcome.zone : null;
      ZoneTable region = zone == null || zone.isFixed() ? null : zone.table();
      if (!accepts(fields) || (zone != null && region != null && zone.isAbbreviation())) {
        return null;
      }
      Year year = yearRule(fields);
      int baseYear = year == Year.MOVED ? 1970 : outcome.year;
      if (fields.has(Field.YEAR_OF_CENTURY)) {
        baseYear = outcome.pivot;
      }
      LayoutTracer tracer = new LayoutTracer(row, fields, anyCentury);
      Layout layout = tracer.trace(target, baseYear, region == null ? outcome.offset : 0);
      if (layout == null) {
        return null;
      }
      Adjustment adjustment = Adjustment.of(layout, year, region, settings, target, reference);
      return new Candidate(LayoutReader.of(layout, adjustment, alternative), tracer.variations());
    }

    private Year yearRule(Fields fields) {
      if (!lacksYear(fields) || settings.year() != null) {
        return Year.KNOWN;
      }
      // The kernel checks a weekday against its own year, and an offset hides the row's month.
      return fields.has(Field.WEEKDAY) || fields.has(Field.OFFSET) ? Year.ASSUMED : Year.MOVED;
    }
  }
}
