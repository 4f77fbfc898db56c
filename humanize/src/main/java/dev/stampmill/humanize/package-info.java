/**
 * Words for relative time and durations, from ICU4J. There is nothing to call here: with this jar
 * on the class path, {@code DateMath.relative} and {@code DateMath.humanize} work.
 */
@NullMarked
package dev.stampmill.humanize;

import org.jspecify.annotations.NullMarked;
