package dev.stampmill.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One slip in a pattern that compiles.
 *
 * @param index where in the pattern it is
 * @param corrected the whole pattern without this slip, or null if that is not clear
 */
record Mistake(int index, String reason, @Nullable String corrected) {}
