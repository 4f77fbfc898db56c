/** Text to timestamps, and back. Start at {@code DateTimePattern}. */
@NullMarked
package dev.stampmill;

import org.jspecify.annotations.NullMarked;
