/** The run without an engine, for local files and pipes. It loads no class of Flink. */
@NullMarked
package dev.stampmill.cli.normalize.direct;

import org.jspecify.annotations.NullMarked;
