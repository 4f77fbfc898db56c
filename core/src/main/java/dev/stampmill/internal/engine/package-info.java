/** Joins scanning, resolving and the fast path into the parser of one pattern. */
@NullMarked
package dev.stampmill.internal.engine;

import org.jspecify.annotations.NullMarked;
