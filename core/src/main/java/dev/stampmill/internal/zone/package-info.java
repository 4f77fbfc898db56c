/** Zone transitions and abbreviations, in forms that are looked up without allocating. */
@NullMarked
package dev.stampmill.internal.zone;

import org.jspecify.annotations.NullMarked;
