/** The workings of the calendar functions. Not API. */
@NullMarked
package dev.stampmill.internal.calendar;

import org.jspecify.annotations.NullMarked;
