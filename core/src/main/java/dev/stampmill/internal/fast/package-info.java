/**
 * Reads timestamps whose bytes lie in known places, eight bytes or several rows at a time.
 *
 * <p>In go the fields of one row that the general parser has read, from which a {@code Layout} is
 * traced, and then UTF-8 rows. Out comes a row's value, or a miss, which says nothing about the
 * row: only the general parser may call a row bad. This package may use {@code scan}, {@code
 * resolve} and what lies below them. It knows no pattern syntax and runs no scanner.
 */
@NullMarked
package dev.stampmill.internal.fast;

import org.jspecify.annotations.NullMarked;
