/** What all commands of {@code bin/stampmill} share, and those that need no engine. */
@NullMarked
package dev.stampmill.cli;

import org.jspecify.annotations.NullMarked;
