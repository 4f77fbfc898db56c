/** Helpers that every step of the engine shares. Nothing under {@code internal} is API. */
@NullMarked
package dev.stampmill.internal;

import org.jspecify.annotations.NullMarked;
