/** Where rows go and what they look like there, whichever way they were read. */
@NullMarked
package dev.stampmill.cli.normalize.output;

import org.jspecify.annotations.NullMarked;
