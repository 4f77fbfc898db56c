/**
 * Reads the words of the calendar functions, such as {@code months=1; days=-2}. Text goes in, and
 * keys and values come out. It knows nothing of {@code dev.stampmill.calendar}, which uses it.
 */
@NullMarked
package dev.stampmill.internal.calendar;

import org.jspecify.annotations.NullMarked;
