/**
 * Settles, from the order of a log's rows, what their text leaves out: the year, the day, and the
 * offset in a repeated hour ({@code Timeline}). It uses {@code parse}.
 */
@NullMarked
package dev.stampmill.logs.internal.order;

import org.jspecify.annotations.NullMarked;
