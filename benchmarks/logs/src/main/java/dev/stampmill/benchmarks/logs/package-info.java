/** Whole runs of {@code stampmill normalize}, beside the job that one would write without it. */
@NullMarked
package dev.stampmill.benchmarks.logs;

import org.jspecify.annotations.NullMarked;
