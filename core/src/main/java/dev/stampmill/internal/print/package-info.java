/** A program and a value to UTF-8 bytes. */
@NullMarked
package dev.stampmill.internal.print;

import org.jspecify.annotations.NullMarked;
