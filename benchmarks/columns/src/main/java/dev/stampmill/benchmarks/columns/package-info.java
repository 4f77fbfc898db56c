/** Parsers and printers on columns in memory, under JMH. */
@NullMarked
package dev.stampmill.benchmarks.columns;

import org.jspecify.annotations.NullMarked;
