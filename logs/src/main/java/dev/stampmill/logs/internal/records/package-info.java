/**
 * Groups lines into records. A record is one line, unless its format has a {@code Framing} that
 * says otherwise. It uses {@code lines}.
 */
@NullMarked
package dev.stampmill.logs.internal.records;

import org.jspecify.annotations.NullMarked;
