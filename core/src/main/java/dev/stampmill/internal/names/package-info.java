/** The names of months, weekdays and eras in a locale, and their lookup in UTF-8. */
@NullMarked
package dev.stampmill.internal.names;

import org.jspecify.annotations.NullMarked;
