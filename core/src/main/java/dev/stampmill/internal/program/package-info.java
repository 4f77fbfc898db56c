/**
 * The one compiled form of a pattern, which every syntax produces and scanning and printing read.
 */
@NullMarked
package dev.stampmill.internal.program;

import org.jspecify.annotations.NullMarked;
