/** A user's application, with a parser of its own. */
@NullMarked
package dev.stampmill.integration.spark;

import org.jspecify.annotations.NullMarked;
