package dev.stampmill.internal.engine;

import dev.stampmill.ParsedFields;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import org.jspecify.annotations.Nullable;

/** Copies a row's scanned fields into the API's form. */
public final class FieldsView {
  private FieldsView() {}

  public static ParsedFields of(byte[] data, Fields fields) {
    Integer nano =
        fields.has(Field.MILLI)
            ? Integer.valueOf((int) fields.get(Field.MILLI) * 1_000_000)
            : get(fields, Field.NANO, Field.EPOCH_NANO);
    Integer half = get(fields, Field.AM_PM);
    Integer weekday = get(fields, Field.WEEKDAY, Field.WEEKDAY_FROM_SUNDAY, Field.LOCAL_WEEKDAY);
    Field zone = fields.has(Field.ZONE_NAME) ? Field.ZONE_NAME : Field.ZONE_ID;
    Long epoch = null;
    if (fields.has(Field.EPOCH_SECOND)) {
      epoch =
          fields.has(Field.EPOCH_NEGATIVE)
              ? -fields.get(Field.EPOCH_SECOND)
              : fields.get(Field.EPOCH_SECOND);
    }
    return new ParsedFields(
        get(fields, Field.YEAR, Field.YEAR_OF_ERA),
        get(fields, Field.YEAR_OF_CENTURY),
        get(fields, Field.MONTH),
        get(fields, Field.DAY),
        fields.getOr(Field.WEEKDAY_FROM_SUNDAY, -1) == 0 ? Integer.valueOf(7) : weekday,
        get(fields, Field.DAY_OF_YEAR),
        get(fields, Field.QUARTER),
        get(fields, Field.HOUR, Field.CLOCK_HOUR),
        get(fields, Field.HOUR_12, Field.HOUR_OF_HALF),
        half == null ? null : half == 0 ? "am" : "pm",
        get(fields, Field.MINUTE),
        get(fields, Field.SECOND),
        nano == null ? null : nano / 1000,
        get(fields, Field.OFFSET),
        fields.has(zone) ? Utf8.text(data, fields.start(zone), fields.end(zone)) : null,
        nano,
        get(fields, Field.CENTURY),
        get(fields, Field.WEEK_YEAR, Field.WEEK_YEAR_OF_CENTURY),
        get(fields, Field.WEEK, Field.SUNDAY_WEEK, Field.MONDAY_WEEK),
        epoch);
  }

  private static @Nullable Integer get(Fields fields, Field... choices) {
    for (Field field : choices) {
      if (fields.has(field) && fields.get(field) != Fields.AMBIGUOUS) {
        return (int) Math.min(fields.get(field), Integer.MAX_VALUE);
      }
    }
    return null;
  }
}
