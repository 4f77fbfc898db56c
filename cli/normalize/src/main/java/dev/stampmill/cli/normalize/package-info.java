/** {@code stampmill normalize}: the Flink job that splits logs into events and dead letters. */
@NullMarked
package dev.stampmill.cli.normalize;

import org.jspecify.annotations.NullMarked;
