/** Fields to a value: the one place that holds the rules of dates, clocks and zones. */
@NullMarked
package dev.stampmill.internal.resolve;

import org.jspecify.annotations.NullMarked;
