/** The option keys and their typed values. */
@NullMarked
package dev.stampmill.internal.options;

import org.jspecify.annotations.NullMarked;
