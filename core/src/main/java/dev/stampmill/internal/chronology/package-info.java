/** Calendar arithmetic on epoch days. */
@NullMarked
package dev.stampmill.internal.chronology;

import org.jspecify.annotations.NullMarked;
