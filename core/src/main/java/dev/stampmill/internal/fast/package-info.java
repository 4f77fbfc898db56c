/**
 * Reads rows of a fixed layout eight bytes at a time. It only ever says "this value" or "not mine".
 */
@NullMarked
package dev.stampmill.internal.fast;

import org.jspecify.annotations.NullMarked;
