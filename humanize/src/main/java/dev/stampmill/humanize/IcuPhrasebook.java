package dev.stampmill.humanize;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.AbsoluteUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeUnit;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import dev.stampmill.calendar.spi.DurationUnit;
import dev.stampmill.calendar.spi.Phrasebook;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One locale's phrases and plural forms, as the Unicode CLDR has them. */
final class IcuPhrasebook implements Phrasebook {
  private final RelativeDateTimeFormatter relative;
  private final Map<DurationUnit, LocalizedNumberFormatter> measures =
      new EnumMap<>(DurationUnit.class);
  private final ListFormatter list;
  private final String minus;

  IcuPhrasebook(ULocale locale) {
    relative = RelativeDateTimeFormatter.getInstance(locale);
    list = ListFormatter.getInstance(locale, ListFormatter.Type.UNITS, ListFormatter.Width.WIDE);
    minus = DecimalFormatSymbols.getInstance(locale).getMinusSignString();
    LocalizedNumberFormatter exact =
        NumberFormatter.withLocale(locale)
            .unitWidth(NumberFormatter.UnitWidth.FULL_NAME)
            .precision(Precision.unlimited());
    for (DurationUnit unit : DurationUnit.values()) {
      measures.put(unit, exact.unit(measureUnit(unit)));
    }
  }

  @Override
  public String now() {
    return relative.format(Direction.PLAIN, AbsoluteUnit.NOW);
  }

  @Override
  public String adjacentDay(boolean future) {
    return relative.format(direction(future), AbsoluteUnit.DAY);
  }

  @Override
  public String relative(long count, DurationUnit unit, boolean future) {
    return relative.format((double) count, direction(future), relativeUnit(unit));
  }

  @Override
  public String duration(Map<DurationUnit, BigDecimal> amounts, boolean negative) {
    List<String> words = new ArrayList<>();
    amounts.forEach((unit, amount) -> words.add(measure(unit).format(amount).toString()));
    // The sign stays outside: Arabic and Hebrew say "an hour" and "two hours" without a number.
    return (negative ? minus : "") + list.format(words);
  }

  private LocalizedNumberFormatter measure(DurationUnit unit) {
    return Objects.requireNonNull(measures.get(unit));
  }

  private static Direction direction(boolean future) {
    return future ? Direction.NEXT : Direction.LAST;
  }

  private static RelativeUnit relativeUnit(DurationUnit unit) {
    return switch (unit) {
      case YEAR -> RelativeUnit.YEARS;
      case MONTH -> RelativeUnit.MONTHS;
      case WEEK -> RelativeUnit.WEEKS;
      case DAY -> RelativeUnit.DAYS;
      case HOUR -> RelativeUnit.HOURS;
      case MINUTE -> RelativeUnit.MINUTES;
      case SECOND -> RelativeUnit.SECONDS;
      case MILLISECOND, MICROSECOND ->
          throw new IllegalArgumentException("No relative time in " + unit);
    };
  }

  private static MeasureUnit measureUnit(DurationUnit unit) {
    return switch (unit) {
      case YEAR -> MeasureUnit.YEAR;
      case MONTH -> MeasureUnit.MONTH;
      case WEEK -> MeasureUnit.WEEK;
      case DAY -> MeasureUnit.DAY;
      case HOUR -> MeasureUnit.HOUR;
      case MINUTE -> MeasureUnit.MINUTE;
      case SECOND -> MeasureUnit.SECOND;
      case MILLISECOND -> MeasureUnit.MILLISECOND;
      case MICROSECOND -> MeasureUnit.MICROSECOND;
    };
  }
}
