/**
 * Looks at a sample of a log once, and returns the {@code Decisions} that the stages carry out. It
 * may use every stage, and none uses it.
 */
@NullMarked
package dev.stampmill.logs.internal.detect;

import org.jspecify.annotations.NullMarked;
