package dev.stampmill;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a text as they were scanned, before they are checked or resolved. Each is null
 * where the text lacks it.
 *
 * @param year the full year, or the year of an era
 * @param yearTwoDigit the year within its century
 * @param month from 1
 * @param day the day of the month
 * @param dayOfWeek 1 for Monday to 7 for Sunday; under Java's {@code e} and a locale, as written
 * @param dayOfYear from 1
 * @param quarter from 1
 * @param hour on the 24-hour clock
 * @param hour12 on the 12-hour clock
 * @param amPm {@code am} or {@code pm}
 * @param minute from 0
 * @param second from 0
 * @param microsecond the fraction, cut to six digits
 * @param zoneOffset in seconds east of UTC
 * @param zoneAbbreviation the zone's name as written
 * @param nanosecond the fraction, cut to nine digits
 * @param century the year without its last two digits
 * @param weekYear the week-based year
 * @param week the week of the year, in the directive's numbering
 * @param epochSecond the whole seconds from 1970, cut toward zero
 */
public record ParsedFields(
    @Nullable Integer year,
    @Nullable Integer yearTwoDigit,
    @Nullable Integer month,
    @Nullable Integer day,
    @Nullable Integer dayOfWeek,
    @Nullable Integer dayOfYear,
    @Nullable Integer quarter,
    @Nullable Integer hour,
    @Nullable Integer hour12,
    @Nullable String amPm,
    @Nullable Integer minute,
    @Nullable Integer second,
    @Nullable Integer microsecond,
    @Nullable Integer zoneOffset,
    @Nullable String zoneAbbreviation,
    @Nullable Integer nanosecond,
    @Nullable Integer century,
    @Nullable Integer weekYear,
    @Nullable Integer week,
    @Nullable Long epochSecond)
    implements Serializable {}
