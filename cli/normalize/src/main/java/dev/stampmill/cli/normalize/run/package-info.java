/** What the two ways to run share: the inputs, progress and the request to stop. */
@NullMarked
package dev.stampmill.cli.normalize.run;

import org.jspecify.annotations.NullMarked;
