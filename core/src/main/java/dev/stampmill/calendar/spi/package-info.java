/** What a provider of words for relative time and durations implements. It uses only the JDK. */
@NullMarked
package dev.stampmill.calendar.spi;

import org.jspecify.annotations.NullMarked;
