/**
 * Turns a record into a time or an error ({@code TimeReader}), by itself: core's parser reads the
 * text that {@code locate} finds. It uses {@code lines} and {@code locate}.
 */
@NullMarked
package dev.stampmill.logs.internal.parse;

import org.jspecify.annotations.NullMarked;
