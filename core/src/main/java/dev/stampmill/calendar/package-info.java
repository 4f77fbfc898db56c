/**
 * Calendar functions on java.time's types: boundaries, shifts, differences, parts, intervals and
 * durations. Start at {@link dev.stampmill.calendar.DateMath}.
 */
@NullMarked
package dev.stampmill.calendar;

import org.jspecify.annotations.NullMarked;
